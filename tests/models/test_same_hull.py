"""A variant that takes the base's resistance must get what she would have worked out herself."""

import numpy as np
import pytest

from models.analysis import Analysis
from models.catalogues import fleet
from models.fields import gearbox, hull, propulsion, voyage
from models.fields import resistance as fields
from models.methods.registry import METHODS
from models.projects.examples import EXAMPLES, example
from models.ship.case import Case, attempt
from models.ship.estimates import ESTIMATORS
from models.ship.resistance import resistance
from models.ship.same_hull import MACHINERY

OTHER_MACHINERY = {
    propulsion.SERIES: "Ka-19A",
    propulsion.BLADES: 5,
    propulsion.AREA_RATIO: 0.75,
    propulsion.DIAMETER: 1.23,
    propulsion.PITCH_RATIO: 1.1,
    propulsion.PITCH: 1.4,
    propulsion.GEAR_RATIO: 3.3,
    propulsion.ENGINE_NAME: "Another",
    propulsion.MCR: 777,
    propulsion.RATED_RPM: 1234,
    gearbox.NAME: "Another",
    gearbox.CAPACITY: 0.9,
    voyage.MODIFICATION_COST: 1000,
}
SPEEDS = np.linspace(1, 8, 8)


def curve(case):
    found = attempt(resistance, case)
    with np.errstate(all="ignore"):
        return found and found.at(SPEEDS)


@pytest.mark.parametrize("name", EXAMPLES)
def test_other_machinery_gives_the_resistance_of_a_ship_built_with_it(name):
    assert set(OTHER_MACHINERY) == set(MACHINERY)
    for case in Analysis(example(name)).cases:
        for method in (case.value(fields.METHOD), fields.AUTOMATIC, *METHODS):
            base = case.alone({fields.METHOD: method})
            np.testing.assert_equal(curve(base.changed(OTHER_MACHINERY)), curve(base.alone(OTHER_MACHINERY)))


def test_no_estimate_of_a_real_boats_hull_follows_her_machinery():
    for vessel in fleet.vessels():
        for guessed in ({}, {hull.TONNES: None, hull.DRAUGHT: None, hull.DEPTH: 2}):
            base = Case(vessel.name, vessel.ship, ESTIMATORS).alone(guessed)
            np.testing.assert_equal(curve(base.changed(OTHER_MACHINERY)), curve(base.alone(OTHER_MACHINERY)))


def test_only_another_hull_is_worked_out_again():
    base = Analysis(example("tug_and_barge")).cases[0]
    assert resistance(base.changed(OTHER_MACHINERY)) is resistance(base)
    assert all(curve(base.changed({**OTHER_MACHINERY, hull.TONNES: 400})) > curve(base))
