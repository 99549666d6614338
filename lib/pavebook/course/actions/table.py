"""The committee's table of actions (2004) as data, in our own words, with the way from each row to its model."""

from dataclasses import dataclass

from ...core.formula import Formula
from ...theory.durability import formulas as durability_formulas
from ...theory.earth_pressure import formulas as earth_pressure_formulas
from ...theory.earthquake import formulas as earthquake_formulas
from ...theory.heat import formulas as heat_formulas
from ...theory.impact import formulas as impact_formulas
from ...theory.subgrade import formulas as subgrade_formulas
from ...theory.traffic import formulas as f
from ...theory.waves import formulas as waves_formulas
from ...theory.wind import formulas as wind_formulas

# The lesson that teaches each kind of calculation.
LESSON_OF = {
    "gear": "07", "earth-pressure": "13", "traffic": "15", "temperature": "15", "wind": "16", "wave": "16",
    "rockfall": "17", "debris": "17", "seismic": "17", "durability": "17",
}  # fmt: skip


@dataclass(frozen=True)
class Row:
    """One way from a phenomenon, by its factors and a model, to an effect.

    Its model is a `kind` of calculation, or `formulas`, or both; with neither it is descriptive only.
    `topics` are this row's formulas, out of a kind that serves several rows, and `results` name any further results
    of that kind to show. A row with no `topics` takes every formula and result of its kind.
    `changes` are KEY=VALUE edits to the kind's example, where it would not reach those formulas as it stands.
    """

    name: str
    phenomenon: str
    factors: str
    model: str
    effects: str
    kind: str = ""
    formulas: tuple[Formula, ...] = ()
    topics: tuple[Formula, ...] = ()
    changes: tuple[str, ...] = ()
    note: str = ""
    results: tuple[str, ...] = ()

    @property
    def descriptive(self) -> bool:
        return not (self.kind or self.formulas)

    @property
    def lesson(self) -> str:
        return "" if self.descriptive else LESSON_OF[self.kind] if self.kind else LESSON_OF["traffic"]


@dataclass(frozen=True)
class Action:
    """`data` is where the table says that values can be found."""

    name: str
    data: str
    rows: tuple[Row, ...]


_BLANK = "The table leaves this row blank. The entry is ours."

_SHAKING = "Ground shaking: the strongest that can occur, or that of a chosen return period"
_MOTION = "Records, response spectra and peaks of acceleration, velocity and displacement"
_PEAKS = "Peak displacement, stress and strain"
_RESPONSE = "Stress, strain, section forces and displacement"
EARTHQUAKE = Action(
    "Earthquake",
    "The K-NET and KiK-net networks; the Meteorological Agency's type 87 and type 90 instruments",
    (
        Row(
            "Inertia",
            _SHAKING,
            f"{_MOTION}, at the surface",
            "A static force: the weight times a seismic coefficient",
            _PEAKS,
            "seismic",
            topics=(earthquake_formulas.INERTIA, earthquake_formulas.INERTIA_MOMENT),
        ),
        Row(
            "Dynamic earth pressure",
            _SHAKING,
            "Peak acceleration at the surface",
            "A static pressure from the shaken soil",
            _PEAKS,
            "earth-pressure",
        ),
        Row(
            "Dynamic water pressure",
            _SHAKING,
            "Peak acceleration at the surface",
            "A static pressure from the shaken water",
            _PEAKS,
            "seismic",
            topics=(
                earthquake_formulas.WATER_PRESSURE,
                earthquake_formulas.WATER_FORCE,
                earthquake_formulas.WATER_ARM,
                earthquake_formulas.STILL_WATER_FORCE,
            ),
            note="The table names no formula. Westergaard's is used.",
        ),
        Row(
            "Imposed ground displacement",
            _SHAKING,
            "How peak acceleration, displacement and strain vary with depth",
            "The ground's displacement, applied through springs",
            _PEAKS,
        ),
        Row(
            "Ground and structure together",
            _SHAKING,
            f"{_MOTION}, at the engineering bedrock",
            "A bedrock record, fed into one model of both",
            _PEAKS,
        ),
        Row(
            "Response to a record",
            "Ground shaking",
            "Peak amplitudes; response and Fourier spectra; the time history",
            "Equivalent static analysis, or dynamic analysis",
            _RESPONSE,
            "seismic",
            topics=(earthquake_formulas.PSEUDO_ACCELERATION, earthquake_formulas.SPECTRAL_FORCE),
            changes=("record=seismic-record.txt", "record_unit=m/s^2", "period=0.1 s"),
            note="The table holds two drafts for earthquakes, and the second begins here. The model is the elastic "
            "response spectrum.",
        ),
        Row(
            "Ground failure",
            "Liquefaction or sliding set off by shaking",
            "Lasting ground movement, and the earth pressure as it moves",
            "Equivalent static analysis, or dynamic analysis",
            _RESPONSE,
        ),
        Row(
            "Fault movement",
            "A fault that breaks through near the surface",
            "Deformation of the ground by the fault's offset",
            "Equivalent static analysis, or dynamic analysis",
            _RESPONSE,
        ),
    ),
)

_AIR = "Air driven by differences of pressure"
_BASIC_WIND = "The basic speed (a 10-minute mean at 10 m over standard terrain) and its profile with height"
_STATIC = "Static deflection and stress, by analysis or in a wind tunnel"
_ONSETS = (wind_formulas.REQUIRED_ONSET, wind_formulas.FLUTTER_ONSET, wind_formulas.GALLOPING_ONSET)
WIND = Action(
    "Wind",
    "The road bridge specification and its wind design handbook; the building load recommendations; wind speed maps",
    (
        Row(
            "Wind load",
            _AIR,
            _BASIC_WIND,
            "Dynamic pressure times area, drag coefficient and gust factor",
            _STATIC,
            "wind",
            topics=(wind_formulas.WIND_LOAD,),
        ),
        Row(
            "Steady forces",
            _AIR,
            _BASIC_WIND,
            "Drag, lift and moment, each from its own coefficient",
            _STATIC,
            "wind",
            topics=(wind_formulas.STEADY_DRAG, wind_formulas.STEADY_LIFT, wind_formulas.STEADY_MOMENT),
        ),
        Row(
            "Buffeting",
            "Gusts in the wind",
            "Turbulence intensity, power spectrum and spatial correlation",
            "Forces from the along-wind and vertical gusts, through aerodynamic admittances",
            "Vibration, by gust response analysis or in a wind tunnel",
            "wind",
            topics=(
                wind_formulas.BUFFETING_DRAG,
                wind_formulas.BUFFETING_LIFT,
                wind_formulas.BUFFETING_MOMENT,
                wind_formulas.BUFFETING_DRAG_RESOLVED,
                wind_formulas.BUFFETING_MOMENT_AS_PRINTED,
            ),
        ),
        Row(
            "Self-excited forces",
            "Air disturbed by the structure's own motion",
            "Wind speed, reduced frequency and the three motions of the deck",
            "Forces in proportion to displacement and velocity, through 18 flutter derivatives",
            "Vibration, by flutter analysis or in a wind tunnel",
            "wind",
            topics=(
                wind_formulas.REDUCED_FREQUENCY,
                wind_formulas.LIFT_DAMPING,
                wind_formulas.LIFT_STIFFNESS,
                wind_formulas.SELF_EXCITED_LIFT,
            ),
        ),
        Row(
            "Vortex vibration",
            "Vortices shed in time with the deck",
            "Natural frequencies, mass, inertia, damping, deck shape and turbulence",
            "The handbook's estimates, with factors for shape and turbulence",
            "Onset speed and amplitude, vertical and torsional",
            "wind",
            topics=(
                wind_formulas.VORTEX_ONSET_VERTICAL,
                wind_formulas.REDUCED_MASS,
                wind_formulas.EXCITATION_VERTICAL,
                wind_formulas.TURBULENCE_VERTICAL,
                wind_formulas.VORTEX_AMPLITUDE_VERTICAL,
                wind_formulas.VORTEX_ONSET_TORSIONAL,
                wind_formulas.REDUCED_INERTIA,
                wind_formulas.EXCITATION_TORSIONAL,
                wind_formulas.TURBULENCE_TORSIONAL,
                wind_formulas.VORTEX_AMPLITUDE_TORSIONAL,
            ),
        ),
        Row(
            "Flutter",
            "A twisting motion that feeds on the wind",
            "Torsional frequency and deck width",
            "The handbook's estimate",
            "Onset speed",
            "wind",
            topics=_ONSETS,
        ),
        Row(
            "Galloping",
            "A vertical motion that feeds on the wind",
            "Vertical frequency, deck width and terrain",
            "The handbook's estimate, for flat ground or an updraft",
            "Onset speed",
            "wind",
            topics=_ONSETS,
        ),
    ),
)

DEAD = Action(
    "Dead load",
    "",
    (
        Row(
            "Self-weight",
            "Gravity on the structure and all that is fixed to it",
            "Unit weight and dimensions",
            "Unit weight times area",
            "Lasting section forces, stress and deflection",
            "traffic",
            (f.DEAD_LOAD,),
            note=_BLANK,
        ),
    ),
)

_VEHICLE = "Mass; size and spacing of wheels; number in line and abreast"
_LIVE = "Stress, deflection, section forces, vibration and counts of stress cycles"
_OWN_LOADS = "No standard's load values are built in: give the axles and lane load of your own."
_TRAIN = (f.CRITICAL_SECTION, f.GREATEST_MOMENT, f.GREATEST_SHEAR)
TRAFFIC = Action(
    "Traffic",
    "Road and railway standards; reports of the national research institutes; research papers",
    (
        Row(
            "Road vehicles",
            "Cars and lorries",
            _VEHICLE,
            "The T load (a vehicle) and the L load (a loaded lane)",
            _LIVE,
            "traffic",
            _TRAIN,
            note=_OWN_LOADS,
        ),
        Row(
            "Trains",
            "Railway vehicles",
            _VEHICLE,
            "A standard train of axles",
            _LIVE,
            "traffic",
            _TRAIN,
            note=_OWN_LOADS,
        ),
        Row(
            "Construction plant",
            "Heavy machines",
            "Mass; size and spacing of wheels, crawlers and outriggers",
            "None of its own in the table",
            _LIVE,
            "traffic",
            _TRAIN,
            note="Give an outrigger as one axle, and a crawler as several close together.",
        ),
        Row(
            "Aircraft",
            "Aircraft on the ground",
            _VEHICLE,
            "The LA loads: standard landing gears",
            _LIVE,
            "gear",
            note="No standard's gears are built in: give the wheels of your own.",
        ),
        Row(
            "Random convoys",
            "Vehicles that follow one another",
            _VEHICLE,
            "Monte Carlo simulation of the queue",
            _LIVE,
            formulas=(f.MOMENT_INFLUENCE,),
            note="`solvers.influence.convoy_moments` runs random convoys over this line.",
        ),
        Row(
            "Extent of loading",
            "Traffic that may stand anywhere",
            "Where the load is, and how far it reaches",
            "Load placed on the influence line",
            _LIVE,
            "traffic",
            (f.MOMENT_INFLUENCE, f.UNIFORM_MOMENT, f.LANE_SHEAR),
        ),
        Row(
            "Crowds",
            "People on foot",
            "Weight on each unit of area",
            "A uniform load",
            _LIVE,
            "traffic",
            (f.UNIFORM_MOMENT, f.LANE_SHEAR),
            note="The table names it only in brackets. Give it as `lane_load`.",
        ),
    ),
)

SNOW = Action(
    "Snow",
    "",
    (
        Row(
            "Lying snow",
            "Snow that settles on the structure",
            "Depth and unit weight",
            "Unit weight times depth",
            "Section forces, stress and deflection",
            "traffic",
            (f.SNOW_LOAD, f.SNOW_ON_SPAN),
            note=_BLANK,
        ),
    ),
)

TEMPERATURE = Action(
    "Temperature",
    "Weather records",
    (
        Row(
            "Heat through the surface",
            "Sunshine, radiation, convection and conduction round the structure",
            "Four fluxes: from the sun, from the sky and ground, given off, and by convection",
            "The heat equation, with their sum at the surface",
            "Movement; stress where it is restrained or the profile is curved",
            "temperature",
            (
                *heat_formulas.FLUXES,
                heat_formulas.SURFACE_FLUX,
                heat_formulas.DIFFUSIVITY,
                heat_formulas.DAMPING_DEPTH,
                heat_formulas.SELF_STRESS,
            ),
            note="The table's equation is in three dimensions. It is solved here in one, through a slab.",
        ),
    ),
)

_SEA = "The sea, moved by weather, tides or a shaking seabed"
WAVES = Action(
    "Waves and currents",
    "The JSCE hydraulic formulas; the Japanese standards for ports and for coasts",
    (
        Row(
            "Wave history",
            _SEA,
            "Wave height and period",
            "A time history of the water level",
            _RESPONSE,
            note="The kind `wave` takes one regular design wave, not a history.",
        ),
        Row("Wave force", _SEA, "Wave height and period", "A pressure formula, such as Goda's", _RESPONSE, "wave"),
        Row(
            "Flow force",
            _SEA,
            "Speed of tidal, wind-driven and nearshore currents",
            "A drag and inertia formula, such as Morison's",
            _RESPONSE,
            "wave",
            topics=(
                waves_formulas.SURFACE_VELOCITY,
                waves_formulas.KEULEGAN_CARPENTER,
                waves_formulas.INERTIA_FORCE,
                waves_formulas.DRAG_FORCE,
                waves_formulas.INERTIA_MOMENT,
                waves_formulas.DRAG_MOMENT,
                waves_formulas.PILE_FORCE,
                waves_formulas.PILE_MOMENT,
            ),
            results=("pile_force",),
        ),
    ),
)

_SOIL = "Unit weight, by type of soil and whether natural or fill"
GROUND = Action(
    "Ground",
    "The road bridge specification (1996); Kajima's design notes on foundations and buried structures (1998)",
    (
        Row(
            "Active and passive pressure",
            "Soil against a wall that can move",
            f"{_SOIL}; cohesion, from the unconfined strength or the blow count; friction angle, from the blow count",
            "Coulomb's wedge",
            "Earth pressure on a yielding wall",
            "earth-pressure",
        ),
        Row(
            "Pressure at rest",
            "Soil against a wall that cannot move",
            _SOIL,
            "A coefficient of pressure at rest",
            "Earth pressure on a fixed wall",
            "earth-pressure",
            topics=(earth_pressure_formulas.AT_REST, earth_pressure_formulas.REST_THRUST),
            changes=("backfill_slope=",),
            note="The table's authors found no rule for this coefficient in the specification.",
        ),
        Row(
            "Subgrade reaction",
            "Ground that resists a foundation, in service, earthquake or storm",
            "Vertical and horizontal moduli, by situation and type of foundation",
            "Springs, under a seismic coefficient or in a check of ultimate lateral capacity",
            "Section forces, ground pressure and movement of piles, caissons, and sheet-pile and diaphragm-wall "
            "foundations",
            formulas=(
                subgrade_formulas.PLATE_MODULUS,
                subgrade_formulas.LOADED_WIDTH,
                subgrade_formulas.VERTICAL_MODULUS,
                subgrade_formulas.HORIZONTAL_MODULUS,
            ),
            note="The moduli are modelled. The analysis of the foundation on them is not.",
        ),
        Row(
            "Liquefaction flow",
            "Liquefied ground that spreads sideways",
            "Unit weights of the liquefied layer and its crust; the passive coefficient",
            "A simplified pressure, corrected for the liquefaction index and the distance from the waterfront",
            "Sideways force on a foundation",
        ),
    ),
)

_ROCK = "Mass, speed and angle of impact"
_BLOW = "Force or pressure passed on; section forces, stress and deformation"
IMPACT = Action(
    "Impact",
    "The Japan Road Association's handbooks on rockfall (2000, with a 2002 supplement) and snow (1990); the JSCE "
    "guide to rock sheds (1998)",
    (
        Row(
            "Rockfall, elastic contact",
            "A rock that lands on a sand cushion",
            f"{_ROCK}; the cushion's Lamé constant and thickness",
            "Hertz's contact, increased for a cushion thinner than the rock",
            _BLOW,
            "rockfall",
        ),
        Row(
            "Rockfall, impulse",
            "A rock that lands on a sand cushion",
            f"{_ROCK}; drop height and cushion thickness",
            "Momentum over the time of contact, with a factor from tests",
            _BLOW,
            "rockfall",
            topics=(impact_formulas.IMPULSE_FORCE,),
            note="The table does not give the time or the factor, so they are inputs.",
        ),
        Row(
            "Debris",
            "Earth that slides into a structure",
            "Density, speed and angle of impact",
            "The flow of momentum onto the area struck",
            _BLOW,
            "debris",
        ),
        Row(
            "Avalanche",
            "Snow that slides into a structure",
            "Density, speed, depth of snow and angle of impact",
            "Much as for debris",
            _BLOW,
            "debris",
        ),
    ),
)

ENVIRONMENT = Action(
    "Environment",
    "A map of frost risk; records of which aggregate sources are reactive",
    (
        Row(
            "Carbonation",
            "Carbon dioxide that neutralises concrete",
            "Carbon dioxide (nearly constant), wetting and drying, temperature and sun",
            "A factor for how wet or dry the exposure is",
            "Depth of carbonation",
            "durability",
            topics=(
                durability_formulas.CARBONATION,
                durability_formulas.CARBONATION_COVER,
                durability_formulas.CARBONATION_TIME,
            ),
        ),
        Row(
            "Chloride attack",
            "Salt that soaks in and corrodes the steel",
            "Airborne salt in a year, temperature, and wetting and drying",
            "The chloride content at the surface",
            "Chloride content at the steel",
            "durability",
            topics=(
                durability_formulas.CHLORIDE,
                durability_formulas.CHLORIDE_SHARE,
                durability_formulas.CHLORIDE_TIME,
                durability_formulas.CHLORIDE_COVER,
            ),
        ),
        Row(
            "Frost",
            "Freezing and thawing",
            "Wetness, and freezes in a year",
            "A least relative dynamic modulus, set by climate and exposure",
            "Relative dynamic modulus",
        ),
        Row(
            "Chemical attack",
            "Acid that eats into concrete",
            "Strength of the acid",
            "Whether the site is a sewer or near a hot spring",
            "Depth of damage",
        ),
        Row(
            "Alkali-silica reaction",
            "Aggregate that swells in the cement's alkali",
            "Wetting and drying, temperature and sun",
            "",
            "Cracking and expansion",
        ),
        Row("Watertightness", "Water that seeps through concrete", "Difference of head", "", "Amount of seepage"),
        Row("Fire", "Fire against the structure", "", "", "", note="The table gives the name alone."),
        Row(
            "Early-age cracking",
            "Cracking during construction",
            "Temperature through time, sun, wind and humidity",
            "An idealised outside temperature and a heat transfer coefficient",
            "",
            note="Our copy runs this row into the one for fire. Its entries are read as belonging here.",
        ),
    ),
)

ACTIONS = (EARTHQUAKE, WIND, DEAD, TRAFFIC, SNOW, TEMPERATURE, WAVES, GROUND, IMPACT, ENVIRONMENT)
ROWS = {row.name: row for action in ACTIONS for row in action.rows}
