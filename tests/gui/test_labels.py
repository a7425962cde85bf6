"""No label touches another label or a curve. Qt's own geometry is the judge, not the routine that places them."""

from functools import cache
from itertools import permutations

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker

from gui.charts.figure import lay_out_figure
from gui.charts.traces import PRINT_INKS, line_pen, rectangle
from gui.charts.view import ChartView
from models import quantities as q
from models.analysis import Analysis
from models.language.display import Display
from models.language.text import notation
from models.projects.examples import EXAMPLES, example
from models.report.excel.chart_layout import lay_out_chart
from models.report.plot import to_plot
from models.results import Axis, Chart, Inset, Series
from models.studies.registry import MATCHING_DIAGRAM
from models.studies.shared.matching_diagram import diagram

WINDOW = ((900, 480), (560, 330))
PAPER = ((680, 300, 9), (333, 260, 9), (1030, 520, 12))  # across a report, half across it, and a page of its own


@cache
def tagged_charts(name):
    analysis = Analysis(example(name))
    outcomes = (analysis.outcome(i, study) for i in range(len(analysis.cases)) for study in analysis.own_studies(i))
    charts = [chart for outcome in outcomes for chart in outcome.of_kind(Chart)]
    if analysis.outcome(0, MATCHING_DIAGRAM).of_kind(Chart):
        charts.append(diagram(analysis.cases[0], analysis.cases[1:]))
    return [chart for chart in charts if any(line.tags for line in chart.series)]


def stroked(x, y, width):
    path, lifted = QPainterPath(), True
    for a, b in zip(x, y, strict=True):
        if a == a:
            (path.moveTo if lifted else path.lineTo)(a, b)
        lifted = a != a
    stroker = QPainterPathStroker()
    stroker.setWidth(width)
    return stroker.createStroke(path)


def collisions(panes):
    for pane in panes:
        ink = [rectangle(other.outer) for other in panes[1:] if other is not pane]
        for trace, x, y in pane.curves:
            if trace.is_line:
                ink.append(stroked(x.tolist(), y.tolist(), line_pen(trace, PRINT_INKS).widthF()))
            else:
                size = QPointF(trace.radius, trace.radius) * 1.3
                ink += [
                    QRectF(QPointF(*at) - size, QPointF(*at) + size) for at in zip(x, y, strict=True) if at[0] == at[0]
                ]
        for label in pane.labels:
            box = rectangle(label.box)
            if not rectangle(pane.frame).contains(box) or any(mark.intersects(box) for mark in ink):
                yield label.tag.text
        leaders = {label: stroked(label.leader[::2], label.leader[1::2], 0.6) for label in pane.labels if label.leader}
        for one, other in permutations(pane.labels, 2):
            box = rectangle(other.box)
            if rectangle(one.box).intersects(box) or (one in leaders and leaders[one].intersects(box)):
                yield one.tag.text, other.tag.text


def layouts(plot, display, views):
    for view in views:
        view.show_plot(plot)
        view.plotItem.layout.activate()
        yield view.panes
    for width, height, pixels in PAPER:
        yield lay_out_figure(plot, QRectF(0, 0, width, height), display, pixels)[0]
    yield [lay_out_chart(plot)]


def shown_views(qtbot, display):
    for size in WINDOW:
        view = ChartView(display)
        qtbot.addWidget(view)
        view.resize(*size)
        view.show()
        yield view


def texts(panes):
    return {label.tag.text.replace("\u00a0", " ") for pane in panes for label in pane.labels}


@pytest.mark.parametrize("language", ["en", "id"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_no_label_of_an_example_touches_anything_in_any_medium(qtbot, name, language):
    display = Display.usual(language)
    views = list(shown_views(qtbot, display))
    assert tagged_charts(name)
    for chart in tagged_charts(name):
        plot = to_plot(chart, display)
        for medium, panes in enumerate(layouts(plot, display, views)):
            assert not list(collisions(panes)), (plot.title, medium)
            if chart.other_axes:  # dropping every label would pass too, so the verdict's speed must be there
                assert next(t for t in plot.traces if t.kind == "points").tags[0].replace("\u00a0", " ") in texts(
                    panes
                ), medium
            elif medium == 0:
                assert texts(panes), plot.title


def laid_out(series, size=(600, 400), **more):
    chart = Chart(notation("Test"), Axis(q.KT, 0, 1), Axis(q.KQ, 0, 1), series, **more)
    return lay_out_figure(to_plot(chart, Display()), QRectF(0, 0, *size), Display(), 10)[0]


def test_a_heap_of_points_gets_leaders_and_the_rest_are_dropped(qapp):
    x, y = np.random.default_rng(1).uniform(0.48, 0.52, (2, 50))
    slight = Series("", x, y, "marks", tags=[f"slight {n}" for n in range(50)])
    panes = laid_out([slight, Series("", 0.5, 0.5, "points", tags=["operating point"])])
    assert not list(collisions(panes))
    assert 4 < len(panes[0].labels) < 51
    assert panes[0].labels[0].tag.text == "operating point"
    assert all(label.leader for label in panes[0].labels[4:])


def test_the_judge_sees_a_curve_through_a_label(qapp):
    (pane,) = laid_out([Series("", 0.5, 0.5, "points", tags=["a label"]), Series("", [0, 1], [0.1, 0.1])])
    trace, x, y = pane.curves[1]
    pane.curves[1] = trace, x, np.full_like(y, pane.labels[0].box.top + 4)
    assert list(collisions([pane])) == ["a label"]


def test_an_inset_gives_way_to_a_curve_or_a_small_plot_and_leaves_its_labels_behind(qapp):
    point, corner = Series("", 0.9, 0.9, "points", tags=["here"]), Inset(0.85, 0.95, 0.85, 0.95)
    whole, inset = laid_out([point], inset=corner)
    assert (texts([whole]), texts([inset])) == (set(), {"here"})
    assert (inset.x.low, inset.x.high) == (0.85, 0.95)
    for panes in (
        laid_out([point], (220, 170), inset=corner),
        laid_out([point, Series("", [0, 1], [1, 0])], inset=corner),
    ):
        assert len(panes) == 1
        assert texts(panes) == {"here"}
