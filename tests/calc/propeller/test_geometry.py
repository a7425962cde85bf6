"""The tables in data/propeller were computed apart from this code, from the same published series."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calc.numeric import array
from calc.propeller.blade import cropped_area_ratio
from calc.propeller.casting import Hub, blades_mass_and_inertia, hub_for
from calc.propeller.geometry import B_RAKE, POSITIONS, Blade, b_form, ka_form, nozzle_profile
from tests.support import DATA


def rows(name):
    return list(csv.DictReader((DATA / "propeller" / name).read_text().splitlines()))


def blade(count=4, area=0.55, diameter=2.0, edge=0.0, form=None):
    return Blade(
        form or b_form(count), count, area, diameter, 0.8 * diameter, B_RAKE, edge, diameter / 12, diameter / 2
    )


def test_a_sections_ordinates():
    """From Tables 2 and 3 of Oosterveld and van Oossanen (1975), at 0.3 R and 80 % of the way to the leading edge."""
    _, face, back = 1e3 * array(blade().sections(array([0.3])))[:, 0, np.isclose(POSITIONS, 0.8)].ravel()
    assert (1e3 * blade().thickness(0.3), face, back) == approx((64.8, 7.72, 40.96), abs=0.005)


def test_the_edges_in_every_view():
    b = blade()
    for row in rows("b_series_outline_check.csv"):
        r = float(row.pop("radius_ratio"))
        s = b.leading(r) - (row.pop("edge") == "trailing") * b.chord(r)
        assert np.degrees(b.pitch_angle(r)) == approx(float(row.pop("pitch_angle_deg")), abs=0.006)
        found = 1e3 * array([b.chord(r), b.thickness(r), b.pitch_at(r), s, *b.developed(r, s), *b.placed(r, s)])
        assert found == approx(array(list(row.values())), abs=0.06)


def test_the_projected_area_is_burrills():
    b = blade()
    r = b.radii()
    share = np.trapezoid(b.chord(r) * np.cos(b.pitch_angle(r)), r) / np.trapezoid(b.chord(r), r)
    assert share == approx(0.886, abs=0.001)
    assert share == approx(1.067 - 0.229 * 0.8, rel=0.005)


@pytest.mark.parametrize("row", rows("b_series_mass_checks.csv"))
def test_area_mass_and_inertia(row):
    count, area, integrated, *expected = map(float, row.values())
    sharp, blunt = (blade(int(count), area, 1.0, edge) for edge in (0, 0.003))
    assert sharp.expanded_area_ratio() == approx(integrated, rel=0.002)
    assert (*blades_mass_and_inertia(sharp, 1), *blades_mass_and_inertia(blunt, 1)) == approx(expected, rel=0.01)


def test_the_ka_blade():
    ka = blade(4, 0.7, 1.0, form=ka_form())
    assert ka.expanded_area_ratio() == approx(0.7, rel=0.002)
    assert blades_mass_and_inertia(ka, 1) == approx((0.01055 * 0.7, 0.000738 * 0.7), rel=0.01)
    _, face, back = array(ka.sections(array([0.1])))[:, 0, np.isclose(POSITIONS, 0.8)].ravel()
    assert (face, back) == approx((0.04 * 0.1052, 0.04 * (0.1052 + 0.55)))


def test_a_published_solid_model():
    """A B4-55 of 600 mm at 7600 kg/m³ weighs 19.23 kg, of which its hub works out at about 8.4 kg."""
    model = blade(diameter=0.6, edge=0.0018)
    assert blades_mass_and_inertia(model, 7600)[0] == approx(19.23 - 8.4, rel=0.015)
    assert model.section_areas(array([0.21])) == approx(1227e-6, rel=0.005)


def test_the_hub_is_a_hollow_cylinder_that_covers_the_root():
    assert Hub(0.2, 0.1, -0.1, 0.2).mass_and_inertia(8000) == approx((56.55, 0.3534), rel=1e-3)
    wide = blade(3, 0.8)
    hub, (r, s) = hub_for(wide, 0.05), wide.outline()
    aft = wide.placed(r, s)[2][r == wide.root]
    assert (hub.fore, hub.aft) == approx((aft.min(), aft.max()), abs=0.03)
    assert hub_for(blade(), 0.2).length == approx(0.48)


def test_the_drawn_crop_has_the_area_that_the_matching_takes():
    assert replace(blade(), tip=0.9).expanded_area_ratio() == approx(cropped_area_ratio(4, 0.55, 0.9), rel=0.01)


@pytest.mark.parametrize("count", range(2, 13))
def test_no_section_is_inside_out(count):
    b = blade(count, edge=0.006)
    s, face, back = b.sections(b.radii()[:-1])
    assert (np.diff(s) > 0).all() and (back > face).all() and (face > -1e-9).all()


def test_nozzle_19a():
    aft, radius = nozzle_profile(2.0)
    assert (aft.min(), aft.max(), radius.min(), radius.max()) == approx((-0.5, 0.5, 1.02, 1.02 + 0.2107))
    assert radius[np.isclose(aft, -0.45)] == approx([1.12, 1.228])
