"""Two worked examples of Holtrop's and the five studies, through the public interface.

Each line of data/cases/*.jsonl is one check. A `published` value is printed in the paper or study that the project's
notes name, and its tolerance allows for chart reading. A `computed` one comes from a separate implementation.
"""

import json

import pytest

from models import api
from tests.support import DATA, ROOT

CASES = DATA / "cases"


def expected(value, tolerance):
    return value if isinstance(value, str | bool) else pytest.approx(value, rel=tolerance, abs=1e-6)


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.jsonl")))
def test_case(name):
    folder = CASES if name.startswith("holtrop") else ROOT / "resources" / "examples"
    variants = {variant["name"]: variant for variant in api.run(folder / f"{name}.baling")["variants"]}
    for check in map(json.loads, (CASES / f"{name}.jsonl").read_text().splitlines()):
        variant = variants[check["variant"]]
        if "finding" in check:
            assert any(f["code"] == check["finding"] for f in variant["findings"]) == check["present"], check
            continue
        where = {key: expected(value, 1e-6) for key, value in check["where"].items()}
        (row,) = (row for row in variant["tables"][check["table"]] if {key: row[key] for key in where} == where)
        wanted = {key: expected(value, check["tolerance"]) for key, value in check["values"].items()}
        assert {key: row[key] for key in wanted} == wanted, check
    assert not [f for variant in variants.values() for f in variant["findings"] if f["level"] == "error"]
