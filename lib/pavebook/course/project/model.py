"""The model solution, for the practice site: its case files and its memo."""

from functools import cache
from typing import NamedTuple

from ...display.markdown import table
from ...theory.materials.formulas import GUIDE_REACTION
from . import client
from .checkpoints import CHECKPOINTS
from .designs import ON_ASPHALT, ON_CONCRETE, as_yaml, asphalt_for, joints_for, named_files, run, slab_for
from .site import Site

_FOUNDATIONS = ((150, 150), client.TRIAL, (300, 150), (300, 300))  # mm of base and of subbase
_MORE_TRAFFIC = 1.5


class Designs(NamedTuple):
    """`sections` are the asphalt ones that were tried, from the cheapest: asphalt, base and subbase in mm."""

    modulus: float
    reaction: float
    sections: list[tuple[int, int, int]]
    slab: int


@cache
def _designs(site: Site, modulus: float, axles: tuple[float | str, float | str] = (ON_ASPHALT, ON_CONCRETE)) -> Designs:
    reaction = float(GUIDE_REACTION.evaluate(M_R=modulus))
    sections = [(asphalt_for(site, modulus, *layers, axles=axles[0]), *layers) for layers in _FOUNDATIONS]
    sections.sort(key=lambda section: client.asphalt_cost(site, *section))
    return Designs(modulus, reaction, sections, slab_for(site, reaction, axles=axles[1]))


def _adopted(site: Site) -> Designs:
    return _designs(site, client.DESIGN_SHARE * min(run(site, client.survey(site))("section_modulus_3")))


def _cases(site: Site) -> dict[str, client.Case]:
    modulus, reaction, sections, slab = _adopted(site)
    return {
        ON_ASPHALT: client.traffic(site, False),
        ON_CONCRETE: client.traffic(site, True),
        "survey.yaml": client.survey(site),
        "asphalt-guide.yaml": client.flexible(site, ON_ASPHALT, modulus, *sections[0]),
        "asphalt-strains.yaml": client.strains(site, ON_ASPHALT, modulus, *sections[0]),
        "slab.yaml": client.rigid(site, ON_CONCRETE, reaction, slab),
        "joints.yaml": client.joints(site, reaction, slab, **joints_for(site, reaction, slab)),
    }


def case_files() -> dict[str, str]:
    site = CHECKPOINTS.site
    cases = _cases(site)
    project = {
        "kind": "project",
        "title": "Reconstruction of the weakest section",
        "project": f"Simulated site {site.site:g}",
        "author": "Model solution",
        "revision": "A",
        "cases": list(cases),
    }
    return {name: as_yaml(case) for name, case in (cases | {"project.yaml": project}).items()}


def model_files() -> dict[str, bytes]:
    return named_files(CHECKPOINTS.site) | {name: text.encode() for name, text in case_files().items()}


def memo() -> str:
    """Its numbers are calculated. Its argument is for the practice site alone."""
    site = CHECKPOINTS.site
    on_asphalt, on_concrete, survey, guide, strains, rigid, joints = (run(site, c) for c in _cases(site).values())
    adopted, (dead, rising) = _adopted(site), site.faults
    (asphalt, base, subbase), slab = adopted.sections[0], adopted.slab
    sizes, medians = joints_for(site, adopted.reaction, slab), survey("section_modulus_3")
    weak = medians.index(min(medians))
    low, axles = survey("section_low_modulus_3")[weak], (on_asphalt("design_axles"), on_concrete("design_axles"))

    def costs(designs: Designs) -> tuple[float, float]:
        return client.asphalt_cost(site, *designs.sections[0]), client.concrete_cost(site, designs.slab)

    trials = {
        "As designed": adopted,
        f"{_MORE_TRAFFIC} times the traffic": _designs(
            site, adopted.modulus, (_MORE_TRAFFIC * axles[0], _MORE_TRAFFIC * axles[1])
        ),
        "The subgrade's 15% point": _designs(site, client.DESIGN_SHARE * low),
        "Half the subgrade modulus": _designs(site, adopted.modulus / 2),
    }
    varied = [
        (name, " + ".join(map(str, each.sections[0])), f"{costs(each)[0]:.1f}", each.slab, f"{costs(each)[1]:.1f}")
        for name, each in trials.items()
    ]
    tried = [(*section, f"{client.asphalt_cost(site, *section):.1f}") for section in adopted.sections]
    in_asphalt, in_concrete = costs(adopted)
    light = on_asphalt("damage_share")[0]
    return f"""\
**Recommendation.** Rebuild the section from {survey("section_start")[weak]:.0f} to {survey("section_end")[weak]:.0f} m
in concrete: slabs {slab} mm thick and {sizes["length"]} long on {client.UNDER_SLAB} mm of subbase, with dowels of
{sizes["dowel_diameter"]} at {client.JOINTS["dowel_spacing"]}, and tie bars of {client.JOINTS["tie_diameter"]},
{sizes["tie_bar_length"]} long, at {sizes["tie_spacing"]}. It costs {in_concrete:.1f} a square metre, against
{in_asphalt:.1f} for the best asphalt section. That gap is too small to decide the matter. I choose concrete because its
design depends far less on the subgrade, which is what we know least well.

**Traffic** (calculations 1 and 2). The lane carries {axles[0] / 1e6:.2f} million standard axles on asphalt, and
{axles[1] / 1e6:.2f} million on concrete. The lorries are the same, but the Road Test's factors charge a tandem more on
concrete. The lightest axles are half of the count and do {light:.1%} of the damage to asphalt, while the single axles
of 80 kN and more do {sum(on_asphalt("damage_share")[3:6]):.0%}. So it is the heavy axles that must be counted well.

**Survey** (calculation 3). At {dead} m the sensor at 600 mm reads zero in every drop: it was dead. At {rising} m the
sensor at 450 mm reads more than that at 300 mm, as it might on a loose stone. Neither station is used for a modulus.
The cumulative difference has three straight lengths, whose subgrades have medians of {medians[0]:.0f}, {medians[1]:.0f}
and {medians[2]:.0f} MPa. The steps are far greater than the scatter: the weak section's 15% point is {low:.0f} MPa. The
client's rule gives $M_R$ = {adopted.modulus:.1f} MPa and $K$ = {1000 * adopted.reaction:.0f} MPa/m.

**Asphalt** (calculations 4 and 5). Each of these has the least asphalt that is OK by both methods.

{table(["Asphalt (mm)", "Base (mm)", "Subbase (mm)", "Cost"], tried, "rrrr")}

The first provides a structural number of {guide("structural_number"):.2f} where
{guide("required_structural_number"):.2f} is required. Its fatigue damage is {strains("fatigue_damage"):.2f} and its
rutting damage {strains("rutting_damage"):.2f}. So rutting of the subgrade governs, and the Guide alone would accept
less
than {asphalt} mm. The two need not agree: the Guide is a fit to the loss of ride on one soil, and the strain laws are
fits to cracks and ruts. More stone than {base} mm and {subbase} mm protects the subgrade, but fatigue then takes over,
since the strain under the asphalt hardly feels stone that lies deep. With its excavation it costs more than it saves.

**Concrete** (calculations 6 and 7). The Guide requires {rigid("required_thickness"):.1f} mm. The joint opening would
allow slabs of {joints("greatest_length") / 1000:.2f} m, so the client's limit governs their length. The dowels need
{joints("required_dowel_diameter"):.1f} mm, and take the next size. The tie bars may be
{joints("greatest_tie_spacing"):.0f} mm apart and need a length of {joints("tie_length"):.0f} mm; both are rounded to
the safe side. These checks leave out curling, pumping of the subbase and faulting.

**What could change the choice.** Each row is designed afresh, with the best of the same four foundations.

{table(["With", "Asphalt, base and subbase (mm)", "Cost", "Slab (mm)", "Cost"], varied, "lrrrr")}

The client's factor of {client.DESIGN_SHARE} is an allowance and not a measurement, and the last row shows which design
suffers if it is too hopeful. Prices matter more than the forecast of traffic: the costs are equal if asphalt is priced
at {site.asphalt_price + 1000 * (in_concrete - in_asphalt) / asphalt:.0f} in place of {site.asphalt_price:g}. First cost
leaves out resurfacing the asphalt and resealing the joints. It also leaves out the closure while concrete cures, which
on a road of two lanes is the best argument for asphalt. If no diversion can be had, build the asphalt section. Before
tender, test the weak soil's resilient modulus when wet, and find its ends more closely than the survey's spacing."""
