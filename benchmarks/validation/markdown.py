"""Tables and percentage errors as Markdown."""

from collections.abc import Iterable, Sequence

import numpy as np

from calc.numeric import Real


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (header, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(header), *lines[1:]])


def error(ours: Real, reference: Real, decimals: int = 1) -> str:
    """Per cent above the reference; for several points, the lowest and the highest."""
    errors = 100 * (np.asarray(ours) / reference - 1)
    return " to ".join(dict.fromkeys(f"{end:+z.{decimals}f}" for end in (errors.min(), errors.max()))) + " %"
