"""The checkpoints that a program marks. Their answers come from the student's own files, never from the truth."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

from ...core.questions import Question, Work, Wrong
from ...core.questions.work import Unsuitable
from ...core.symbols import Variable
from ...theory.joints.formulas import S as JOINTS
from ...theory.materials.formulas import GUIDE_REACTION
from ...theory.road_test import formulas as guide
from . import client
from .client import FIRST_NUMBER, FIRST_SLAB, STEP, TRIAL
from .designs import Run, asphalt_for, joints_for, named_files, rounded_up, run, slab_for
from .site import AXLES, GIVEN, SPACING, SURVEY, TOLD, Site


class Checkpoint(NamedTuple):
    """`tolerance` is a fraction. A checkpoint with none is a chainage or a count, which may be `stations` out."""

    variable: Variable
    prompt: str
    points: int
    tolerance: float = 0
    stations: int = 0


def _named(variable: Variable, name: str) -> Variable:
    return replace(variable, name=name, latex=variable.typeset)


_W, _X, _H = Variable("W", "design axles"), Variable("x", "chainage", "m"), guide.S.D_r
_ON_TRIAL = f"on {TRIAL[0]} mm of base and {TRIAL[1]} mm of subbase"
_FOR_SLAB = f"for that slab rounded up to the next {STEP} mm"
ASKED = (
    Checkpoint(
        _named(_W, "W_a"), rf"The design axles on asphalt, counted for $\mathit{{SN}}$ = {FIRST_NUMBER}.", 4, 0.02
    ),
    Checkpoint(_named(_W, "W_c"), f"The design axles on concrete, counted for a slab of {FIRST_SLAB} mm.", 2, 0.02),
    Checkpoint(_named(_X, "x_dead"), "The chainage of the station at which a sensor was dead.", 2),
    Checkpoint(_named(_X, "x_rising"), "The chainage of the other station whose readings are faulty.", 2),
    Checkpoint(_named(_X, "x_2"), "The chainage at which the second uniform section begins.", 2, stations=1),
    Checkpoint(_named(_X, "x_3"), "The chainage at which the third begins.", 2, stations=1),
    Checkpoint(Variable("i", "governing section", whole=True), "The section that governs: 1, 2 or 3.", 2),
    Checkpoint(Variable("E_3", "subgrade modulus", "MPa"), "Its median back-calculated subgrade modulus.", 4, 0.08),
    Checkpoint(guide.S.M_R, "Its design resilient modulus $M_R$.", 1, 0.08),
    Checkpoint(guide.S.SN_r, "The structural number required.", 4, 0.02),
    Checkpoint(_named(_H, "h_guide"), f"The asphalt required by all the Guide's checks, {_ON_TRIAL}.", 3, 0.03),
    Checkpoint(_named(_H, "h_strains"), "The asphalt required by its strains, on the same layers.", 4, 0.03),
    Checkpoint(GUIDE_REACTION.subject, "The modulus of subgrade reaction $K$.", 1, 0.08),
    Checkpoint(_named(_H, "h_slab"), "The thickness of slab required.", 4, 0.02),
    Checkpoint(JOINTS.d_req, f"The dowel diameter required, {_FOR_SLAB}.", 2, 0.03),
    Checkpoint(JOINTS.s_max, "The greatest spacing of its tie bars.", 1, 0.06),
)
_BY_NAME = {each.variable.name: each for each in ASKED}


def _ask(w: Work, name: str, value: float, how: str, *slips: Wrong) -> float:
    """Returns the student's own answer, when their script is worked again."""
    asked = _BY_NAME[name]
    if how:
        w.found(asked.variable, value, how)
    tolerance = asked.tolerance or (asked.stations + 0.1) * SPACING / value
    unit = {"m": "m", "N/mm^3": "MPa/m"}.get(asked.variable.unit)
    return w.number(asked.prompt, name, asked.points, slips=slips, unit=unit, tolerance=tolerance)


def _traffic(w: Work, site: Site) -> tuple[float, float]:
    counts = []
    for name, concrete in (("W_a", False), ("W_c", True)):
        found = run(site, client.traffic(site, concrete))
        axles = found("design_axles")
        how = (
            f"With the factors for {'concrete' if concrete else 'asphalt'}, `esal` finds "
            f"{found('daily_standard_axles'):.0f} standard axles a day in both directions, and a growth factor of "
            f"{found('growth_factor'):.2f}. In the design lane that is"
        )
        both = Wrong("That is the traffic of both directions.", axles * 100 / site.direction)
        counts.append(_ask(w, name, axles, how, both))
    return counts[0], counts[1]


def _trusted_moduli(found: Run, boundaries: Sequence[float], section: float) -> list[float]:
    stations = zip(found("station"), found("trusted"), found("modulus_3"), strict=True)
    return [modulus for x, trusted, modulus in stations if trusted and 1 + bisect(boundaries, x) == section]


def _subgrade(w: Work, site: Site) -> float:
    found, (dead, rising) = run(site, client.survey(site)), site.faults
    doubted = {chainage for chainage, trusted in zip(found("station"), found("trusted"), strict=True) if not trusted}
    if doubted != {dead, rising} or found("section_start") != site.starts:
        raise Unsuitable("the survey must show the true stretches, and the two faults alone")
    _ask(w, "x_dead", dead, "One sensor reads zero in every drop, between neighbours that do not, at")
    _ask(w, "x_rising", rising, "A sensor reads more than one nearer the plate, which no sound basin does, at")
    turn = "The cumulative difference of the deflections changes its slope"
    second = _ask(w, "x_2", site.starts[1], f"{turn}, and `fwd-survey` starts a section, at")
    third = _ask(w, "x_3", site.starts[2], "It does so again at")

    medians = found("section_modulus_3")
    w.say(f"The sections' median subgrade moduli are {_three(medians)} MPa.")
    softest = 1 + medians.index(min(medians))
    number = _ask(w, "i", softest, "All carry the same traffic, so the softest governs:")
    # If a student's own section holds no station, their later answers must still be carried.
    moduli = _trusted_moduli(found, [second, third], number) or _trusted_moduli(found, site.starts[1:], softest)
    w.say(
        f"The survey was simulated from a true road with asphalt of {site.true_asphalt:g} MPa, a base of "
        f"{site.true_base:g} MPa, and subgrades of {_three(site.subgrades)} MPa from {_three(site.starts)} m. "
        "Each station scatters about those, and each reading has noise."
    )
    whole = Wrong("That is the median of the whole road, which hides its weak section.", found("median_modulus_3"))
    fitted = _ask(w, "E_3", median(moduli), f"The median of the section's {len(moduli)} trusted stations is", whole)
    as_fitted = Wrong("That is the back-calculated modulus, without the client's factor.", fitted)
    return _ask(w, "M_R", client.DESIGN_SHARE * fitted, f"The client takes {client.DESIGN_SHARE} of it:", as_fitted)


def _three(values: Sequence[float]) -> str:
    return "{:.0f}, {:.0f} and {:.0f}".format(*values)


def _asphalt(w: Work, site: Site, axles: float, modulus: float) -> float:
    found = run(site, client.flexible(site, axles, modulus, 200, *TRIAL))  # what is required needs no true thickness
    number = _ask(w, "SN_r", found("required_structural_number"), "`aashto-flexible` solves the Guide's equation:")
    base, subbase = (
        float(guide.LAYER_NUMBER.evaluate(a=layer["coefficient"], m=layer["drainage"], D=size, D_1=guide.INCH))
        for layer, size in zip((client.BASE, client.SUBBASE), TRIAL, strict=True)
    )
    over_base, over_subbase = found("required_number_above_2"), found("required_number_above_3")
    needed = max(over_base, over_subbase - base, number - base - subbase)
    w.say(
        f"The base provides {base:.3f} and the subbase {subbase:.3f}. The asphalt must provide the greatest of "
        f"{over_base:.3f} to cover the base, {over_subbase:.3f} − {base:.3f} to cover the subbase, and "
        f"{number:.3f} − {base + subbase:.3f} for the subgrade."
    )
    least = guide.LEAST_LAYER.evaluate(SN_r=needed, SN_a=0, a=client.ASPHALT_COEFFICIENT, m=1, D_1=guide.INCH)
    cover = Wrong("That only covers the base. The subgrade needs more.", found("required_thickness_1"))
    slips = [cover] if cover.value < 0.9 * least else []
    by_guide = _ask(w, "h_guide", float(least), f"At {client.ASPHALT_COEFFICIENT} an inch, {needed:.3f} takes", *slips)

    found = run(site, client.strains(site, axles, modulus, None, *TRIAL))
    how = (
        f"`asphalt-life` finds a fatigue damage of {found('fatigue_damage'):.2f} and a rutting damage of "
        f"{found('rutting_damage'):.2f} at"
    )
    return max(by_guide, _ask(w, "h_strains", found("required_thickness"), how))


def _concrete(w: Work, site: Site, axles: float) -> float:
    reaction = _ask(w, "K", w.apply(GUIDE_REACTION), "")
    found = run(site, client.rigid(site, axles, reaction))
    slab = _ask(w, "h_slab", found("required_thickness"), "`aashto-rigid`, with the count for concrete, gives")
    found = run(site, client.joints(site, reaction, rounded_up(slab)))
    how = f"In a slab of {rounded_up(slab)} mm the worst dowel carries {found('dowel_load'):.0f} N, and `joints` gives"
    _ask(w, "d_req", found("required_dowel_diameter"), how)
    _ask(w, "s_max", found("greatest_tie_spacing"), f"The joint needs {found('tie_area'):.0f} mm²/m of steel, so")
    return slab


def _work(w: Work) -> None:
    site = Site.of(w.values)
    on_asphalt, on_concrete = _traffic(w, site)
    modulus = _subgrade(w, site)
    least_asphalt, least_slab = _asphalt(w, site, on_asphalt, modulus), _concrete(w, site, on_concrete)

    # A site is set only if both pavements can be made OK.
    asphalt, slab = asphalt_for(site, modulus, *TRIAL, least_asphalt), slab_for(site, w["K"], least_slab)
    sizes = joints_for(site, w["K"], slab)
    w.say(
        f"**Designs that give OK.** Asphalt: {asphalt} mm {_ON_TRIAL}, at "
        f"{client.asphalt_cost(site, asphalt, *TRIAL):.1f} a square metre; other layers may cost less. Concrete: slabs "
        f"{slab} mm thick and {sizes['length']} long, with dowels of {sizes['dowel_diameter']} and tie bars "
        f"{sizes['tie_bar_length']} long at {sizes['tie_spacing']}, at {client.concrete_cost(site, slab):.1f}."
    )


class Checkpoints(Question):
    needs_room = False  # the working is in the package

    @property
    def site(self) -> Site:
        return Site.of(Work(self.given).values)

    @property
    def files(self) -> dict[str, bytes]:
        """What goes beside the student's sheet."""
        return {name: named_files(self.site)[name] for name in (AXLES, SURVEY)}


CHECKPOINTS = Checkpoints(
    "checkpoints",
    "Your site and its checkpoints",
    "Read this sheet with the brief, which `pavebook handout project` prints. Your axle count and your survey are "
    f"simulated, and no real road was measured.\n\n{TOLD}",
    GIVEN,
    _work,
)
