"""The root finders, cross-checked against scipy."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx, mark
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from calc.limits import Limit
from calc.numeric import (
    array,
    find_root,
    first_root,
    first_root_of_greatest,
    leading,
    merge_repeats,
    monotone_cubic,
    roots,
    smooth_root,
)

SHAPES = {
    "power": lambda x, root: x**7 - root**7,
    "exponential": lambda x, root: np.expm1(3 * (x - root)),
    "saturating": lambda x, root: np.tanh(20 * (root - x)),
    "kinked": lambda x, root: np.maximum(x - root, 50 * (x - root)),
    "vertical": lambda x, root: np.cbrt(x - root),
}


@mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_a_batch_of_roots_equals_brentq(shape):
    wanted = np.random.default_rng(1).uniform(0.05, 9.9, 200)
    expected = [brentq(shape, 0.01, 10, args=(root,), xtol=1e-13) for root in wanted]
    assert find_root(lambda x: shape(x, wanted), 0.01, 10) == approx(expected, rel=1e-8)


@given(st.floats(0.01, 100), st.floats(0.2, 6))
def test_the_bracket_may_be_given_either_way_round(root, power):
    assert find_root(lambda x: x**power - root**power, 200, 0.001) == approx(root, rel=1e-8)


def test_roots_on_the_ends_are_found_and_a_missing_one_is_nan():
    assert find_root(lambda x: x - array([1, 2, 3, np.nan]), 1, 2) == approx([1, 2, np.nan, np.nan], nan_ok=True)


def test_a_gap_in_the_function_gives_no_root():
    assert np.isnan(find_root(lambda x: np.where(abs(x - 1) < 0.5, np.nan, x - 1), 0, 2))


def test_first_root_takes_the_first_along_the_grid():
    levels = array([0.5, -0.5, 2])
    found = first_root(lambda x: np.sin(x) - levels, leading(np.linspace(0, 20, 41), levels))
    assert found == approx([np.pi / 6, 7 * np.pi / 6, np.nan], nan_ok=True)


def test_repeated_points_are_sorted_and_averaged():
    x, y = merge_repeats(array([3, 1, 3]), array([10, 5, 20]))
    assert (x.tolist(), y.tolist()) == ([1, 3], [5, 15])


def test_a_limit_includes_its_ends_despite_rounding_and_excludes_nan():
    assert Limit("x", 0.1 + 0.2, high=0.3).inside
    assert not Limit("x", 0.3, high=0.3).strictly_inside
    assert not Limit("x", 0.301, high=0.3).inside
    assert not Limit("x", np.nan).inside


@mark.parametrize(("side", "wanted"), [(1, [1.7, 2.3, 2.3, np.nan]), (-1, [2.3, 2.3, 2.4, np.nan])])
def test_the_root_of_the_greatest_takes_few_steps_even_on_a_corner(side, wanted):
    own, other, calls = array([2.3, 2.3, 2.3, 9]), array([1.7, 2.3, 2.4, 9]), []

    def both(x):
        calls.append(x)
        return side * np.stack([np.log(x / own), 3 * np.log(x / other)], axis=1)

    assert first_root_of_greatest(both, leading(np.linspace(1, 4, 13), own)) == approx(wanted, rel=1e-10, nan_ok=True)
    assert len(calls) <= 6


@mark.parametrize("shape", [*SHAPES.values(), lambda x, root: np.sign(x - root)], ids=[*SHAPES, "jump"])
def test_closing_in_from_a_grid_is_exact_on_rough_functions_too(shape):
    wanted = np.random.default_rng(2).uniform(0.05, 9.9, 200)
    found = first_root(lambda x: shape(x, wanted), leading(np.linspace(0.01, 10, 30), wanted))
    assert found == approx(wanted, rel=1e-8)


def test_a_smooth_root_takes_one_call_after_the_scan():
    calls = []

    def cube(x):
        calls.append(x)
        return np.log(x**3 + x) - np.log(10)

    assert first_root(cube, np.geomspace(1, 4, 45)) == approx(2, rel=1e-10)
    assert len(calls) == 2


def test_every_root_along_a_grid_comes_in_order():
    assert list(roots(np.sin, np.linspace(0.5, 10, 20))) == approx([np.pi, 2 * np.pi, 3 * np.pi], rel=1e-9)
    assert list(roots(np.exp, np.linspace(0, 1, 5))) == []


@mark.parametrize("count", [2, 3, 7])
def test_the_monotone_cubic_is_scipys(count):
    random = np.random.default_rng(1)
    for _ in range(30):
        x, y, at = np.cumsum(random.uniform(0.2, 1, count)), random.integers(0, 5, count) / 2, np.linspace(0, 6, 50)
        assert monotone_cubic(x, y)(at) == approx(PchipInterpolator(x, y)(at), abs=1e-9)


@mark.parametrize("shape", [*SHAPES.values(), lambda x, root: x * x - root * root], ids=[*SHAPES, "square"])
def test_secants_find_the_root_of_any_shape_or_say_that_there_is_none(shape):
    for wanted in [*np.linspace(0.4, 1.5, 23) + 0.01, np.linspace(0.41, 1.51, 23)]:
        found = smooth_root(lambda x, at=wanted: shape(x, at), 0.5, 1.4, (shape(0.5, wanted), shape(1.4, wanted)), 1e-9)
        assert found == approx(np.where((wanted > 0.5) & (wanted < 1.4), wanted, np.nan), rel=1e-7, nan_ok=True)
