import pytest

from benchmarks.validation.cases import HOLTROP_WATER, holtrop_interaction
from calc.hull import Hull
from calc.propeller.series import Propeller, WageningenB
from calc.propulsion.engine import Engine
from calc.propulsion.matching import Plant
from calc.propulsion.power import Drive
from calc.resistance.holtrop import Holtrop


@pytest.fixture
def plant():
    """Noviana's (2016) coaster in service, with Holtrop's factors, so that they vary with speed and propeller."""
    method = Holtrop(Hull(55.38, 54.1, 12, 4.9, 2445.96, 0.985, 0.83, 0, 957.06), HOLTROP_WATER, 1984)
    propeller = Propeller(WageningenB(), 4, 0.7, 2.58, 0.669)
    return Plant(method, holtrop_interaction(method), propeller, Drive(1, 2.62, 0.98, 0.97), 1025, 1.15)


@pytest.fixture
def engine():
    return Engine(1103e3, 650 / 60)
