"""The brief and its marking scheme. It holds no answer, and calculates nothing."""

from ...core.numbers import as_latex
from ...core.questions import Work
from ...display.markdown import table
from ..catalogue import PROJECT
from . import client as c
from .checkpoints import ASKED, Checkpoint
from .scheme import CRITERIA
from .site import GIVEN, HEAVIEST_SINGLE, POISSON, SPACING, TOLD

TITLE = PROJECT.title


def brief() -> str:
    """As Markdown, under a heading of the first level."""
    return "\n\n".join([f"# {TITLE}", _JOB, _requirements(), _TASKS, _scheme(), _practice()])


_JOB = f"""\
A two-lane main road of about 2 km is worn out, and its owner, your client, will rebuild it from the subgrade up. It
crosses three soils, but nobody recorded where one ends and the next begins. The client has had the axles counted and
the old pavement tested with a falling weight, and asks one question: **should the weakest stretch be rebuilt in asphalt
or in concrete, and to what design?**

You will answer as an engineer does, with calculations that someone else can check and a short memo that someone else
can act on. The project is set in week 11 and handed in in week 14. It draws on lessons 11, 18 to 22 and 25.

## What you are given

- **A sheet** with the facts of your own site, and its checkpoints.
- **An axle count** of both directions together, for a day in the first year. A tandem's load is that of both axles.
- **A falling weight survey**, with a station every {SPACING} m. Nobody has checked its readings.

The data are simulated, from a hidden road, by pavebook's layered solver with scatter and noise. A real survey fits
less well. Keep the two files exactly as they are: you may rename them, but do not edit them or save them again from a
spreadsheet. Deal with a bad reading in your analysis, and not by deleting it."""


def _requirements() -> str:
    base, subbase, rigid, joints, prices = c.BASE, c.SUBBASE, c.RIGID, c.JOINTS, c.PRICES
    layers = [
        ("Asphalt", c.ASPHALT_COEFFICIENT, 1.0, "on your sheet", POISSON[0]),
        ("Crushed base", base["coefficient"], base["drainage"], base["modulus"], POISSON[1]),
        ("Subbase", subbase["coefficient"], subbase["drainage"], subbase["modulus"], POISSON[1]),
        ("Subgrade", "—", "—", "$M_R$", POISSON[2]),
    ]
    header = ["Layer", "Coefficient $a$", "Drainage $m_d$", "Modulus", "Poisson's ratio"]
    return f"""\
## The client's requirements

These are this client's own rules and prices, made up for the project. Do not take them to another job as a standard.

**Traffic.** The design life is {c.LIFE}, to a terminal serviceability of {c.TERMINAL}. There is one lane each way. Use
AASHTO's equivalence factors for the kind of pavement that you are designing. Count first for $\\mathit{{SN}}$ =
{c.FIRST_NUMBER} and for a slab of {c.FIRST_SLAB} mm. If a report doubts that count for your section, count again or
strengthen the section.

**Subgrade.** Fit three bonded layers to the survey, with Poisson's ratios of {POISSON[0]}, {POISSON[1]} and
{POISSON[2]} from the top. The section with the softest subgrade governs. Its design modulus $M_R$ is {c.DESIGN_SHARE}
times the median modulus of its trusted stations: that is the client's allowance for the wet season, and for the
difference between a field test and a laboratory one. Under concrete take $K = M_R/19.4$, in psi and inches (lesson 25),
with no credit for the subbase and no loss of support.

**Asphalt.** Build three layers: asphalt in steps of {c.STEP} mm, then a base and a subbase of {c.GRANULAR[0]} to
{c.GRANULAR[1]} mm each. One and the same section must pass two checks.

- AASHTO's 1993 Guide, with $S_0$ = {c.FLEXIBLE["standard_deviation"]} and an initial serviceability of
  {c.FLEXIBLE["initial_serviceability"]}. The cover of the base and of the subbase must pass too.
- The Asphalt Institute's laws of fatigue and rutting, for the same design axles and one season. The load is two tyres
  of {c.TYRE["load"]} at {c.TYRE["tyre_pressure"]}, with their centres {c.DUALS} apart.

{table(header, [list(map(str, row)) for row in layers], "lrrrr")}

**Concrete.** Build plain dowelled slabs, in steps of {c.STEP} mm, on {c.UNDER_SLAB} mm of granular subbase. Use the
Guide, with $S_0$ = {rigid["standard_deviation"]}, an initial serviceability of {rigid["initial_serviceability"]}, $J$ =
{rigid["load_transfer_coefficient"]} and $C_d$ = {rigid["drainage"]}. The concrete has a modulus of {rigid["modulus"]},
a Poisson's ratio of {joints["poisson"]}, a cylinder strength of {joints["compressive_strength"]} and a unit weight of
{joints["unit_weight"].replace("^3", "³")}.

- **Length.** A slab is at most {c.LONGEST_SLAB} m long. With a coefficient of friction of {joints["friction"]}, its
  friction stress may be {joints["allowable_friction_stress"]}. A joint may open by {joints["opening_limit"]}, with a
  thermal expansion of ${as_latex(joints["thermal_expansion"].split()[0])}$ per °C and a shrinkage of
  {joints["shrinkage"]}.
- **Tie bars** of {joints["tie_diameter"]} join the two lanes, each {joints["free_edge_distance"]} wide. The steel may
  carry {joints["allowable_steel_stress"]} and the bond {joints["bond_stress"]}. Give their spacing and length in steps
  of {c.BAR_STEP} mm.
- **Dowels** come in diameters of {", ".join(map(str, c.DOWELS[:-1]))} and {c.DOWELS[-1]} mm, with a modulus of
  {joints["steel_modulus"]}. A lane has {joints["dowel_count"]} at {joints["dowel_spacing"]}, across a joint
  {joints["joint_width"]} wide. Take a dowel support of {joints["dowel_support"].replace("^3", "³")} and a reach of
  ${joints["dowel_reach"]}\\,l$. The load is a single axle of {HEAVIEST_SINGLE} kN, with one wheel over the end dowel
  and the other {c.TRACK} from it.

**Cost.** Compare first costs for a square metre. Your sheet prices asphalt and concrete. In the same money a cubic
metre of base costs {prices["base"]}, of subbase {prices["subbase"]}, and of excavation {prices["excavation"]}. The road
keeps its level, so the whole depth of the new pavement is dug out. Joints add {prices["joints"]} to a square metre of
concrete."""


_TASKS = """\
## What to do

Each step is a case file. `pavebook new esal -o traffic.yaml` writes one to start from, and likewise for each kind.
Its numbers are only an example, so go through every line. `pavebook calc traffic.yaml` prints the results, and
`pavebook report traffic.yaml` the working and the figures.

1. **Count the traffic** (`esal`), once for asphalt and once for concrete. Name your file as `axle_table`, in place of
   `axles`. Which axles do the damage?
2. **Read the survey** (`fwd-survey`). Find the stations that cannot be trusted, and look at their readings to see why.
   Divide the road, and find the design modulus. Aim to be here by the end of week 12.
3. **Design in asphalt** (`aashto-flexible` and `asphalt-life`). Give the path of your traffic case as `design_axles`.
   Try several bases and subbases, and keep the section that you can best defend.
4. **Design in concrete** (`aashto-rigid` and `joints`). Aim to have both designs by the end of week 13.
5. **Choose.** Cost both. Vary the inputs that you trust least, and see whether your choice survives.
6. **Bind the package.** Start from `pavebook new project -o project.yaml`, list your cases in order, and give your name
   as `author`. Then run `pavebook report project.yaml -o package.pdf` and `pavebook recheck package.pdf`.

## What to hand in

- **One package**, as pavebook wrote it, with the two counts, the survey, and the four checks of your final designs.
  Each of the four should be OK. The counts and the survey check nothing, so the cover will say "partly checked".
  pavebook does not test that your cases agree with each other: that is your job.
- **A memo** to the client, of two pages at most. Begin with your recommendation and its dimensions. Then give your
  reading of the data, the designs that you tried, the costs, and what could change your mind.
- **Your answers** to the sheet, each with its unit. Write a count of axles in figures, such as `2.5e6`. Give a required
  size as it is calculated, before you round it up."""


def _within(asked: Checkpoint) -> str:
    return (
        f"{asked.tolerance:.0%}" if asked.tolerance else f"{asked.stations * SPACING} m" if asked.stations else "exact"
    )


def _scheme() -> str:
    marked, judged = (sum(each.points for each in group) for group in (ASKED, CRITERIA))
    rows = [(f"1{chr(97 + n)}", each.prompt, _within(each), each.points) for n, each in enumerate(ASKED)]
    criteria = (
        f"**2{chr(97 + n)}. {each.title}: {each.points} points**\n\n"
        + "\n".join(f"- *{band}, {span}.* {descriptor}" for band, span, descriptor in each.bands)
        for n, each in enumerate(CRITERIA)
    )
    return "\n\n".join(
        [
            "## The marking scheme",
            f"There are {marked + judged} points. A program marks {marked}, and the lecturer judges {judged}.",
            f"### Checkpoints: {marked} points, marked by a program",
            "Each earns all its points or none. A mistake costs once: an answer that follows rightly from your own "
            "earlier answers has full credit.",
            table(["Part", "Checkpoint", "Within", "Points"], rows, "llrr"),
            f"### The package and the memo: {judged} points, judged by the lecturer",
            "Either pavement can earn full marks. A wrong number that has lost a checkpoint is not charged again here.",
            *criteria,
            "### How a package is checked",
            "The lecturer runs `pavebook recheck package.pdf --keep files`. That calculates every case again, gives "
            "its verdict, and lists any result that has moved. It also puts the attached cases and data in the folder "
            "`files`. The two data files there must be, byte for byte, those that you were given, and the first line "
            "of each must have the number of your site. A recheck does not show that your inputs are the client's, or "
            "that your cases agree, so the lecturer reads those.",
        ]
    )


def _practice() -> str:
    return (
        "## A site for practice\n\nIf you have no sheet, `pavebook new design-project -o my-project` writes the two "
        "data files of this site. `pavebook handout project --solutions` prints a model solution for it.\n\n"
        + Work(GIVEN).told(TOLD)
    )
