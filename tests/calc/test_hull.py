"""Lengthening and the estimators. Expected values are worked by hand unless a source is named."""

from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx, mark

from benchmarks.validation.cases import towed
from calc import estimators
from calc.hull import Hull, lengthened

BARGE = Hull(50, 48, 10, 4, 1400, midship=0.81, waterplane=0.8, lcb=-2, wetted_surface=700, trim=1)


def test_coefficients_are_on_the_waterline_and_trim_is_by_the_stern():
    assert (BARGE.block, BARGE.prismatic) == approx((0.7, 0.7 / 0.81))
    assert (BARGE.draught_aft, BARGE.draught_fore) == (4.5, 3.5)


def test_lengthening_adds_a_prism_and_keeps_the_lcb_in_metres():
    changed = {"length": 60, "length_pp": 58, "volume": 1724, "waterplane": 500 / 600, "lcb": -100 / 60}
    assert vars(lengthened(BARGE, 10)) == approx(vars(replace(BARGE, **changed, wetted_surface=862)))


@given(st.floats(0, 30), st.floats(0, 30))
def test_two_inserts_equal_one_of_their_sum(first, second):
    assert vars(lengthened(lengthened(BARGE, first), second)) == approx(vars(lengthened(BARGE, first + second)))


def test_estimators_by_hand():
    assert estimators.block_townsin(0.23) == approx(0.70)
    assert estimators.block_townsin(0.19) == approx(0.70 + np.pi / 32)
    assert estimators.midship_kerlen(0.5) == approx(0.93995, abs=1e-5)
    assert estimators.waterplane_schneekluth(0.7) == approx(0.8)
    assert estimators.lcb_schneekluth(0.8) == approx(2.02)
    assert estimators.rudder_area(100, 6, factors=0.8) == approx(8.4)
    assert estimators.largest_diameter(5) == approx(3.22)
    assert estimators.shaft_depth(10, 8) == approx(10 - 4 - 0.2)


@given(st.floats(0.1, 1))
def test_the_estimated_midship_section_is_a_possible_one(block):
    assert block <= estimators.midship_kerlen(block) <= 1


@mark.parametrize("name", ["KCS", "JBC"])
def test_estimates_are_near_the_published_particulars_of_merchant_hulls(name):
    hull = towed(name).hull
    # Regressions over many ships: a few per cent is what they are good for.
    assert estimators.wetted_surface_holtrop(hull) == approx(hull.wetted_surface, rel=0.03)
    assert estimators.midship_kerlen(hull.block) == approx(hull.midship, rel=0.01)
