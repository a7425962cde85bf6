"""The fields of the resistance methods and of the towing test."""

from dataclasses import replace

from models import units
from models.fields import general, hull
from models.fields.kinds import Choice, Flag, Number, Rows
from models.text import tr

METHOD = Choice(
    "resistance.method",
    tr("Method"),
    tr("How the resistance is found. It is never changed unasked."),
    options={
        "holtrop_1984": "Holtrop 1984",
        "holtrop_1982": "Holtrop-Mennen 1982",
        "van_oortmerssen": "van Oortmerssen",
        "hollenbach": "Hollenbach",
        "guldhammer_harvald": "Guldhammer-Harvald",
        "savitsky": "Savitsky",
        "table": tr("Resistance table"),
        "known_point": tr("Known point"),
        "model_test": tr("Towing test"),
    },
    default="holtrop_1984",
)
SEA_MARGIN = Number(
    "resistance.sea_margin_percent",
    tr("Sea margin"),
    tr(
        "Added to the trial resistance for fouling and weather. East Asia 15-20 %, Pacific 15-30 %, "
        "South Atlantic and Australia 12-18 %, North Atlantic 15-30 %."
    ),
    symbol="SM",
    unit=units.PERCENT,
    possible=(0, 300),
    usual=(0, 50),
    default=15,
)

TABLE_SPEED = replace(general.SPEED, possible=(0, 110), usual=(0, 70))
TABLE_RESISTANCE = Number(
    "resistance_kN", tr("Resistance"), symbol="RT", unit=units.KILONEWTON, possible=(0, 1e5), usual=(0, 8000)
)
TABLE = Rows(
    "resistance.table",
    tr("Resistance table"),
    tr("The whole ship with a clean hull, without sea margin."),
    columns=(TABLE_SPEED, TABLE_RESISTANCE),
    kind="resistance",
    when=(METHOD, ("table",)),
)

_KNOWN = (METHOD, ("known_point",))
KNOWN_SPEED = replace(
    general.DESIGN_SPEED,
    path="resistance.known_speed_kn",
    label=tr("Known speed"),
    symbol="V0",
    when=_KNOWN,
    help=tr("A speed at which the resistance or the engine power is known."),
)
KNOWN_RESISTANCE = Number(
    "resistance.known_resistance_kN",
    tr("Known resistance"),
    tr("Of the whole ship with a clean hull. It wins over the known power."),
    symbol="R0",
    unit=units.KILONEWTON,
    possible=(1e-4, 1e5),
    usual=(0.05, 8000),
    when=_KNOWN,
)
KNOWN_POWER = Number(
    "resistance.known_brake_kW",
    tr("Known brake power"),
    tr("Of each engine, at the known speed with a clean hull."),
    symbol="PB0",
    unit=units.KILOWATT,
    possible=(0.01, 2e5),
    usual=(2, 90_000),
    when=_KNOWN,
)

_HOLLENBACH = (METHOD, ("hollenbach",))
SURFACE_LENGTH = replace(
    hull.LWL,
    path="hull.los_m",
    label=tr("Length over the wetted hull"),
    symbol="Los",
    when=_HOLLENBACH,
    help=tr("From the aft end of the waterline to the foremost point under water, bulb included."),
)
BALLAST = Flag(
    "resistance.ballast",
    tr("Ballast draught"),
    tr("Takes Hollenbach's coefficients for a single screw in ballast."),
    default=False,
    when=_HOLLENBACH,
)
BRACKETS = Number(
    "hull.shaft_brackets",
    tr("Shaft brackets"),
    tr("How many. They count for twin screws only."),
    possible=(0, 8),
    usual=(0, 2),
    whole=True,
    default=0,
    when=_HOLLENBACH,
)
BOSSINGS = replace(BRACKETS, path="hull.bossings", label=tr("Bossings"))
THRUSTERS = replace(BRACKETS, path="hull.thrusters", label=tr("Side thrusters"), usual=(0, 4))
FRONTAL_AREA = Number(
    "hull.frontal_area_m2",
    tr("Frontal area above water"),
    tr("Adds still-air drag to Hollenbach and to ITTC-78."),
    symbol="AV",
    unit=units.SQUARE_METRE,
    possible=(0, 10_000),
    usual=(0, 3500),
    default=0,
    when=(METHOD, ("hollenbach", "model_test")),
)
TEU = Number(
    "hull.teu",
    tr("Container capacity"),
    tr("In TEU. It gives a container ship's air drag; otherwise the least is taken."),
    possible=(1, 50_000),
    usual=(50, 25_000),
    when=(METHOD, ("guldhammer_harvald",)),
)

_PLANING = (METHOD, ("savitsky",))
DEADRISE = Number(
    "hull.deadrise_deg",
    tr("Deadrise"),
    tr("Of the planing bottom, at the centre of gravity."),
    symbol="β",
    unit=units.DEGREE,
    possible=(0, 45),
    usual=(0, 30),
    when=_PLANING,
)
CHINE_BEAM = replace(
    hull.BEAM,
    path="hull.chine_beam_m",
    label=tr("Chine beam"),
    symbol="b",
    when=_PLANING,
    help=tr("The mean breadth between the chines of the planing bottom."),
)
LCG = Number(
    "hull.lcg_m",
    tr("Centre of gravity from the transom"),
    tr("Measured forward along the keel."),
    symbol="LCG",
    unit=units.METRE,
    possible=(0.1, 300),
    usual=(1, 25),
    when=_PLANING,
)
VCG = Number(
    "hull.vcg_m",
    tr("Centre of gravity above the keel"),
    tr("Leave it empty to let all forces pass through the centre of gravity."),
    symbol="VCG",
    unit=units.METRE,
    possible=(0, 20),
    usual=(0.1, 5),
    when=_PLANING,
)

_TOWED = (METHOD, ("model_test",))
SCALE = Number(
    "model_test.scale",
    tr("Model scale"),
    tr("Ship length over model length: 70 for a 1:70 model."),
    symbol="λ",
    possible=(1, 1000),
    usual=(1, 200),
    ratio=True,
    when=_TOWED,
)
RUN_SPEED = Number(
    "speed_m_s",
    tr("Model speed"),
    symbol="Vm",
    unit=units.METRE_PER_SECOND,
    possible=(0, 50),
    usual=(0, 20),
    optional=True,
)
RUN_RESISTANCE = Number(
    "resistance_N", tr("Model resistance"), symbol="Rm", unit=units.NEWTON, possible=(0, 1e6), usual=(0, 900)
)
RUN_DISTANCE = Number(
    "distance_m",
    tr("Distance"),
    symbol="s",
    unit=units.DISTANCE_METRE,
    possible=(0.01, 5000),
    usual=(0.1, 900),
    optional=True,
)
RUN_TIME = Number(
    "time_s", tr("Time"), symbol="t", unit=units.SECOND, possible=(0.01, 5000), usual=(0.1, 900), optional=True
)
RUNS = Rows(
    "model_test.runs",
    tr("Towing runs"),
    tr("Give each run's speed, or else its distance and time. Make one variant for each draught."),
    columns=(RUN_SPEED, RUN_RESISTANCE, RUN_DISTANCE, RUN_TIME),
    kind="model-test",
    when=_TOWED,
)
TANK_TEMPERATURE = replace(
    general.TEMPERATURE, path="model_test.temperature_C", label=tr("Tank temperature"), when=_TOWED
)
TANK_DENSITY = replace(general.DENSITY, path="model_test.density_kg_m3", label=tr("Tank density"), when=_TOWED)
TANK_VISCOSITY = replace(general.VISCOSITY, path="model_test.viscosity_m2_s", label=tr("Tank viscosity"), when=_TOWED)
EXTRAPOLATION = Choice(
    "model_test.extrapolation",
    tr("Extrapolation"),
    tr("How the model's resistance is carried to the ship."),
    options={"ittc_1957": "ITTC-57", "ittc_1978": "ITTC-78", "cube": tr("Cube law")},
    default="ittc_1957",
    when=_TOWED,
)
CORRELATION = Number(
    "model_test.correlation_allowance",
    tr("Correlation allowance"),
    tr("The tank's own figure. ITTC-57 only."),
    symbol="CA",
    possible=(-0.003, 0.005),
    usual=(-0.0005, 0.001),
    default=0.0004,
    when=_TOWED,
)
FORM_FACTOR = Number(
    "model_test.form_factor",
    tr("Form factor"),
    tr("Enter 1+k, not k. ITTC-78 only."),
    symbol="1+k",
    possible=(0.8, 3),
    usual=(1, 1.7),
    when=_TOWED,
)
