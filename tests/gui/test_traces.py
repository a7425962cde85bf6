"""What is sent to the painter for a line that is broken, or leaves its frame."""

from types import SimpleNamespace

import pytest
from numpy import nan

from calc.numeric import array
from gui.charts.traces import PRINT_INKS, paint_traces
from models.report.geometry import Box
from models.report.panes import Pane
from models.report.plot import Scale, Trace

FRAME = Box(0, 0, 10, 10)


@pytest.mark.parametrize(
    ("points", "stretches"),
    [
        ([(1, 1)], []),
        ([(1, 1), (2, 3), (4, 4)], [[(1, 1), (2, 3), (4, 4)]]),
        ([(1, 1), (2, 2), (nan, nan), (3, 3), (4, 4), (nan, nan)], [[(1, 1), (2, 2)], [(3, 3), (4, 4)]]),
        ([(nan, nan), (1, 1), (nan, nan)], []),
        ([(-10, 5), (20, 5)], [[(0, 5), (10, 5)]]),
        ([(5, 5), (15, 5), (15, 8), (5, 8)], [[(5, 5), (10, 5)], [(10, 8), (5, 8)]]),
        ([(2, 8), (4, 12), (6, 8)], [[(2, 8), (3, 10)], [(5, 10), (6, 8)]]),
        ([(9, 15), (15, 9)], []),
    ],
)
def test_a_line_is_drawn_only_where_it_exists_within_the_frame(qapp, points, stretches):
    x, y = array(points).T
    pane = Pane(FRAME, Scale("", 0, 1), Scale("", 0, 1), FRAME, [(Trace("", x, y, "line", 0, 0, []), x, y)])
    drawn = []
    paint_traces(SimpleNamespace(setPen=lambda _: None, drawPolyline=drawn.append), pane, PRINT_INKS)
    assert [[point.toTuple() for point in line] for line in drawn] == stretches
