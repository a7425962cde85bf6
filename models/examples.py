"""The example projects."""

from models import storage
from models.project import Project
from models.text import tr
from resources import resource

EXAMPLES = {
    "coaster_lengthening": (tr("Lengthen a coaster"), tr("KM Khatulistiwa-8 with 9.9 m of parallel body")),
    "coaster_propellers": (tr("Choose a propeller"), tr("Bp-δ selection for the lengthened coaster")),
    "fishing_boat_engine": (tr("Change an engine"), tr("A fishing boat, her sea trial and a marine engine")),
    "ferry_propeller_repair": (tr("Crop a propeller"), tr("A ferry whose published figures cannot all be true")),
    "bulker_towing_test": (tr("Fuel from a towing test"), tr("A bulk carrier at three draughts")),
    "tender_nozzle": (tr("Fit nozzles"), tr("A buoy tender's speed, pull and turning")),
}


def example(name: str) -> Project:
    return storage.parse(resource("examples", name + storage.SUFFIX).read_bytes())
