"""Side by side with an earlier commit: the search for the best propeller, and twenty ships with every study."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.speed.measure import ROOT, Figure

COMMIT = "8379061"
_ROUNDS = 4


def _side(tree: Path, ships: Path) -> dict[str, Any]:
    # Idle threads of the linear algebra library spin, which would count as processor time.
    settings = {**os.environ, "PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", str(Path(__file__).with_name("release_side.py")), str(ships)]
    measured: dict[str, Any] = json.loads(subprocess.check_output(command, cwd=tree, env=settings))
    if Path(measured["tree"]) != tree.resolve():
        raise RuntimeError(f"{measured['tree']} was measured instead of {tree}")
    return measured


def against_release() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        old = Path(folder)
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=archive, cwd=old, check=True)
        rounds = [[_side(tree, old / "resources" / "examples") for tree in (ROOT, old)] for _ in range(_ROUNDS)]

    def best_times(key: str) -> list[float]:
        """Now and then: the sum of each ship's shortest time."""
        return [float(each) for each in np.min([[side[key] for side in pair] for pair in rounds], axis=0).sum(axis=1)]

    now, then = (1000 * total / len(rounds[0][0]["search"]) for total in best_times("search"))
    detail = f"{now:.1f} ms and {then:.1f} ms a ship"
    yield Figure(f"Best propeller, faster than {COMMIT}", then / now, "times", detail, least=4)
    speeds, earlier = (np.concatenate(side["speeds"]) for side in rounds[0])
    gain = 100 * (speeds / earlier - 1)[np.isfinite(earlier)]
    detail = f"the worst of {len(gain)} propellers; the best gains {gain.max():.2g} %"
    yield Figure("Its speed, over that commit's", float(gain.min()), "%", detail, least=-0.1)
    for key, name in (("api", "by `models.api.run`"), ("full", "with every table and chart")):
        now, then = best_times(key)
        yield Figure(f"Twenty ships {name}, over {COMMIT}", now / then, "times", f"{now:.2f} s and {then:.2f} s", 0.6)
