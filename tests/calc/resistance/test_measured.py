import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calc.numeric import array
from calc.resistance.measured import KnownPoint, ResistanceTable


def test_a_table_passes_through_its_points_and_follows_power_laws_beyond_them():
    table = ResistanceTable(array([4, 2, 1, 2]), array([400, 40, 10, 60]))
    assert table(array([0.5, 1, 2, 4, 8])) == approx([2.5, 10, 50, 400, 3200])


def test_one_row_is_a_known_point():
    speeds = array([1, 5, 10])
    assert ResistanceTable(array([5]), array([100]))(speeds) == approx([4, 100, 400])
    assert KnownPoint(5, 100)(speeds) == approx([4, 100, 400])


@given(st.lists(st.floats(0.01, 1000), min_size=2, max_size=8))
def test_rising_points_give_a_rising_curve(steps):
    table = ResistanceTable(np.arange(1.0, len(steps) + 1), np.cumsum(steps))
    assert np.all(np.diff(table(np.linspace(0.1, 12, 200))) > 0)
