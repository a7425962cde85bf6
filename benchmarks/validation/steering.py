"""The MMG model against KVLCC2's free-running tests."""

from benchmarks.validation import cases
from benchmarks.validation.markdown import error, table


def kvlcc2() -> str:
    case = cases.data("kvlcc2")
    ours = (cases.kvlcc2_figures(cases.kvlcc2(empirical=empirical)) for empirical in (False, True))
    rows = []
    for name, measured, *computed in zip(
        case["figures"], case["measured"], case["published_simulation"], *ours, strict=True
    ):
        decimals = 2 if name.endswith("(L)") else 1
        rows.append((name, str(measured), *(f"{x:.{decimals}f} ({error(x, measured, 0)})" for x in computed)))
    return table(
        ("", "Measured", "The paper's simulation", "Baling, her coefficients", "Baling, main dimensions"), rows
    )
