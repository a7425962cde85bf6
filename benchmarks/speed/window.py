"""The window: from an edit or a slider's step to the repainted tab, start-up, and memory after many edits."""

import random
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import cycle, islice
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QSlider

from benchmarks.speed.measure import Figure, median_seconds, peak_megabytes, processor_ticks, python, stolen_since
from calc.numeric import Array, array
from gui.application import application
from gui.state.settings import Settings
from gui.window import MainWindow
from models.fields import resistance
from models.fields.subjects import MATCHING, SUBJECTS
from models.projects.examples import EXAMPLES

_EDITS_A_TAB = 5
_DRAG = (*range(3, 42, 3), *range(37, 0, -6))  # pixels, out and back
_BARE = (
    "import pyqtgraph as pg; app = pg.mkQApp(); plot = pg.plot([1, 3, 2]); plot.resize(1366, 768); "
    "app.processEvents(); plot.grab()"
)


def _pause(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def _paint() -> None:
    """QWidget.repaint would leave out the charts, whose scenes ask to be painted through posted events."""
    for _ in range(3):  # scene, layout, paint
        QApplication.sendPostedEvents()


def _clocks() -> Array:
    """In ms: the time on the wall, and the processor time of this thread, which a busy machine disturbs less."""
    return 1000 * array([time.perf_counter(), time.thread_time()])


def _spread(times: list[Array]) -> list[float]:
    """The 95th percentile and the median on the wall, and the same in processor time."""
    return [float(each) for each in np.percentile(times, [95, 50], axis=0).T.ravel()]


def _edit(window: MainWindow, chance: random.Random) -> Array:
    """Change the base's sea margin, which every result depends on, and paint all that this changes."""
    start = _clocks()
    window.document.edit("Benchmark", {resistance.SEA_MARGIN: round(chance.uniform(5, 25), 6)})
    _paint()
    return _clocks() - start


def _settle(window: MainWindow) -> None:
    while (progress := window.results.progress())[0] < progress[1]:
        _pause(0.005)
    _pause(0.01)


def _with_window(measure: Callable[[MainWindow], None]) -> None:
    _app = application()
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Settings(Path(folder)))
        window.resize(1366, 768)
        window.show()
        _pause(0.5)
        measure(window)
        window.document.history.setClean()
        window.close()


def _latency(window: MainWindow) -> None:
    """Edits come at random moments, so most of them find a background study running."""
    chance = random.Random(1)
    for name in EXAMPLES:
        window.document.history.setClean()
        window.files.open_example(name)
        assert window.workspace is not None
        times, settled, ticks = [], [], processor_ticks()
        for subject in SUBJECTS:
            window.workspace.show_subject(subject)
            _pause(0.05)
            start = time.perf_counter()
            times.append(_edit(window, chance))
            _settle(window)
            settled.append(time.perf_counter() - start)
            for _ in range(_EDITS_A_TAB - 1):
                times.append(_edit(window, chance))
                _pause(chance.uniform(0.02, 0.12))
        print(name, *_spread(times), stolen_since(ticks), max(settled))


def _drag(slider: QSlider, window: MainWindow, chance: random.Random) -> Iterator[Array]:
    """Each step that changes the project, until all that it changes is painted."""
    handle = QPoint(slider.width() // 2, slider.height() // 2)
    QTest.mousePress(slider, Qt.MouseButton.LeftButton, pos=handle)
    for pixels in _DRAG:
        before, start = window.document.project, _clocks()
        QTest.mouseMove(slider, handle + QPoint(pixels, 0))
        _paint()
        if window.document.project != before:
            yield _clocks() - start
        _pause(chance.uniform(0.005, 0.08))
    QTest.keyClick(slider, Qt.Key.Key_Escape)
    QTest.mouseRelease(slider, Qt.MouseButton.LeftButton)


def _sliding(window: MainWindow) -> None:
    """In the last variant, so that the base is overlaid. Longer pauses let a background study start."""
    chance = random.Random(1)
    for name in EXAMPLES:
        window.files.open_example(name)
        assert window.workspace is not None
        window.document.switch_to(len(window.document.project.names) - 1)
        window.workspace.show_subject(MATCHING)
        times: list[Array] = []
        ticks = processor_ticks()
        for slider in window.workspace.page.findChildren(QSlider):
            _settle(window)
            times += _drag(slider, window, chance)
        print(name, *_spread(times), stolen_since(ticks), len(times))


def _memory(window: MainWindow) -> None:
    chance = random.Random(1)
    window.files.open_example("coaster_lengthening")
    assert window.workspace is not None
    for subject in islice(cycle(SUBJECTS), 100):
        window.workspace.show_subject(subject)
        for _ in range(10):
            _edit(window, chance)
            _pause(0.005)
        _settle(window)
    print(peak_megabytes())


def _figures(title: str, measure: str, more: str) -> Iterator[Figure]:
    for line in python("-m", __name__, measure).splitlines():
        name, *numbers = line.split()
        worst, median, own_worst, own_median, stolen, last = map(float, numbers)
        processor = f"processor {own_worst:.0f} and {own_median:.0f} ms; {stolen:.0f} % stolen"
        detail = f"median {median:.0f} ms; {processor}; {more.format(last)}"
        yield Figure(f"{title}, 95th percentile: {name}", worst, "ms", detail, most=33)


def edits() -> Iterator[Figure]:
    return _figures("Edit to repaint", "latency", "all studies within {:.1f} s")


def sliders() -> Iterator[Figure]:
    return _figures("Slider step", "sliding", "{:.0f} steps")


def start_up() -> Iterator[Figure]:
    python("-m", "compileall", "-q", "gui", "models", "calc", "resources")  # as pip has done for pyqtgraph
    ours, bare = median_seconds(lambda: python("main.py", "selftest"), lambda: python("-c", _BARE), rounds=7)
    yield Figure(
        "Self-test, over a bare pyqtgraph window", ours / bare, "times", f"{ours:.2f} s and {bare:.2f} s", most=2
    )


def memory() -> Iterator[Figure]:
    yield Figure(
        "The window after 1,000 edits", float(python("-m", __name__, "memory")), "MB", "peak, all tabs", most=300
    )


if __name__ == "__main__":
    _with_window({"latency": _latency, "sliding": _sliding, "memory": _memory}[sys.argv[1]])
