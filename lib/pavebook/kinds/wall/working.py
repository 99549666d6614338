"""The wall's calculation, written out for a checker."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...core.record import Record
from ...core.symbols import sentence_case
from ...display.markdown import columns
from ...theory.bearing.factors import NAMES
from ...theory.bearing.formulas import COHESION_FACTOR
from ...theory.walls import formulas as f
from ...theory.walls.formulas import S
from .. import soil
from . import doubts, stability
from .stability import Section, Situation, Wall, demands_and_limits

State = dict[str, Any]
STATES = ("surcharge off the heel", "surcharge on the heel")
NEXT_TO_NOTHING = 1e-3  # kN/m: a limit must be above zero, so no resistance at all is shown as this
_KEPT = {
    "P_a": "active_thrust", "P_h": "horizontal_load", "P_w": "water_thrust", "U": "uplift", "q_u": "ultimate_pressure",
    "Q_a": "allowable_vertical_load",
}  # fmt: skip


def work(record: Record, wall: Wall, width: float) -> Section:
    states = wall.states(width)
    if states[0]["V"] == states[1]["V"]:
        states = [state for state in states if not state["situation"].surcharge]
    record.values = dict(states[-1])
    _thrust(record, wall)
    _weights(record, wall, states)
    _stability(record, wall, states)
    fallen = [state for state in states if not stability.stands(state)]
    if fallen:
        how = "The resultant falls outside the base: the wall overturns"
        record.warnings.append(f"{how if fallen[0]['V'] > 0 else 'The wall floats'}, and has no base pressure.")
        return Section.of(fallen[0])
    section = _pressure(record, states)
    _bearing(record, wall, states)
    return section


def _described(situation: Situation, states: list[State]) -> str:
    """By what differs between the states."""
    phrases = (STATES, ("no soil on the toe", "soil on the toe"), ("no water", "water at the underside", "water"))
    varies = (len(set(values)) > 1 for values in zip(*(state["situation"] for state in states), strict=True))
    return ", ".join(pair[there] for pair, there, told in zip(phrases, situation, varies, strict=True) if told)


def _take_worst(record: Record, states: list[State], measure: Callable[[State], float], what: str = "") -> None:
    worst = max(states, key=lambda state: float(measure(state)))
    record.values = dict(worst)
    if len(states) > 1:
        record.note(f"The worst case{what}: {_described(worst['situation'], states)}.")


def _utilisation(check: str) -> Callable[[State], float]:
    def of(state: State) -> float:
        demand, limit = demands_and_limits(state)[check]
        return float(demand / max(limit, NEXT_TO_NOTHING))

    return of


def _thrust(record: Record, wall: Wall) -> None:
    v = record.values
    record.section(
        "Thrust",
        "The fill on the heel moves with the wall, so the thrust acts on the vertical plane through the end of the "
        f"heel. With $B$ = {record.text(v['B'], 'm', rounded='up')}, this virtual back is $H_v$ = "
        f"{record.text(v['H_v'], 'm')} high. The thrust is inclined at $\\delta_w$ = {record.text(v['delta'], 'rad')}.",
    )
    if wall.heel(v["B"])[0] < wall.run:
        record.note(
            "The crest lies behind this plane, so no closed formula applies. The worst of 800 trial wedges under the "
            f"broken surface, with no friction on the plane, is equivalent to $K_a$ = {v['K_a']:.4f}."
        )
    else:
        record.apply(f.BACK_SLOPING if v["delta"] else f.BACK_LEVEL)
    if v["situation"].water:
        record.note(
            "Below the water table the soil presses with its effective weight, and the water with all of its own. "
            "In front, the water is taken to stand as high, up to the ground surface. That raises the uplift, and its "
            "push on the wall is not counted. The wall is also checked with the water at its underside, and with none."
        )
    for formula in stability.WET_THRUST if v["situation"].water else stability.THRUST:
        record.apply(formula, _KEPT.get(formula.subject.name, ""))


def _weights(record: Record, wall: Wall, states: list[State]) -> None:
    every = wall.weights(record.values, True, states[-1]["situation"].toe_soil)
    parts = {name: pair for name, pair in every.items() if pair[0] > 1e-9}
    forces, arms = np.array(list(parts.values())).T
    record.section(
        "Vertical loads",
        "Moments are about the toe." + (" $V_b$ is the sum less the uplift." if "U" in record.values else ""),
        columns(
            record,
            {
                "Part": [*parts, "**Total**"],
                "Force": ([*forces, forces.sum()], "kN/m"),
                "Arm": ([*arms, math.nan], "m"),
                "Moment": ([*(forces * arms), forces @ arms], "kN*m/m"),
            },
        ),
    )
    *_, loaded = (state for state in states if not state["situation"].toe_soil)
    bare = " and a bare toe" if states[-1]["situation"].toe_soil else ""
    record.result("vertical_load", S.V, loaded["V"], f"Vertical load, with all surcharge{bare}")
    if len(states) > 1:
        cases = {"Case": [sentence_case(_described(state["situation"], states)) for state in states]}
        sums = {f"${x.typeset}$": ([s[x.name] for s in states], x.unit) for x in (S.V, S.P_h, S.M_r, S.M_o, S.e_B)}
        record.note("What may be absent counts wherever it does harm. Each check takes the worst of these cases.")
        record.note(columns(record, cases | sums))
    _take_worst(record, states, lambda state: state["e_B"], " for eccentricity")
    record.apply(f.RESULTANT)
    record.apply(f.ECCENTRICITY, "eccentricity")
    _, limit = demands_and_limits(record.values)["eccentricity"]
    record.check("eccentricity", limit, "m")


def _stability(record: Record, wall: Wall, states: list[State]) -> None:
    record.section("Sliding and overturning", "Adhesion acts only on the part of the base that is in contact.")
    _take_worst(record, states, _utilisation("sliding"), " for sliding")
    v = record.values
    if "mu" not in wall.given:
        record.apply(f.BASE_FRICTION)
    if v["eta"]:
        for formula in stability.WET_FRONT if v["situation"].water else stability.FRONT:
            record.apply(formula)
    record.apply(f.SLIDING_RESISTANCE)
    record.apply(f.SLIDING_SAFETY, "sliding_factor")
    push, resisted = demands_and_limits(v)["sliding"]
    if resisted <= 0:
        record.warnings.append("Nothing resists sliding, so its limit is shown as 1 N/m.")
    record.require("sliding", "Sliding: horizontal load", push, max(resisted, NEXT_TO_NOTHING), "kN/m")
    doubts.base_friction(record, v)
    _take_worst(record, states, _utilisation("overturning"), " for overturning")
    record.apply(f.OVERTURNING_SAFETY, "overturning_factor")
    sides = demands_and_limits(record.values)
    record.require("overturning", "Overturning: moment about the toe", *sides["overturning"], "kN*m/m")


def _pressure(record: Record, states: list[State]) -> Section:
    record.section(
        "Base pressure",
        "This check guards against excessive settlement. It compares a stress with a limit from a table of soil "
        "classes, and says nothing of bearing failure.",
    )
    _take_worst(record, states, lambda state: state["q_max"])
    record.apply(f.PEAK_PRESSURE, "base_pressure")
    lightest = min(states, key=lambda state: state["q_min"])
    if lightest["q_min"] < record.values["q_min"]:
        record.note(f"The least pressure comes with: {_described(lightest['situation'], states)}.")
    record.apply(f.LEAST_PRESSURE, "least_base_pressure", at=lightest)
    if "q_a" in record.values:
        _, limit = demands_and_limits(record.values)["base_pressure"]
        record.check("base_pressure", limit, "kPa")
    else:
        record.note("No `pressure_limit` is given, so the pressure is not checked.")
    return Section.of(record.values)


def _bearing(record: Record, wall: Wall, states: list[State]) -> None:
    record.section(
        "Bearing capacity",
        "This check guards against the ground sliding out from under the base. It compares a force with a capacity "
        "that depends on the width, and on the load's eccentricity and inclination. A factor that is not worked "
        "out below is 1.",
    )
    _take_worst(record, states, _utilisation("bearing"))
    v = record.values
    record.apply(f.EFFECTIVE_WIDTH, "effective_width")
    record.apply(f.LOAD_INCLINATION, "load_inclination")
    if wall.from_chart:
        record.note("The three factors were read from a chart by the user, and must already allow for the inclination.")
    elif wall.inclination == "stress-field":
        _leaning_factors(record, wall)
    else:
        soil.describe(record, wall.theory)
        record.note(
            "The factors are for a vertical load, and Meyerhof's $i_c$ and $i_\\gamma$ allow for the inclination."
        )
    for formula in wall.bearing_steps(v["situation"].water):
        record.apply(formula, _KEPT.get(formula.subject.name, ""))
    load, allowable = demands_and_limits(v)["bearing"]
    if allowable > 0:
        record.require("bearing", "Bearing capacity: vertical load", load, allowable, "kN/m")
    else:
        record.warnings.append("At this inclination of the load the ground has no bearing capacity.")
        record.require(
            "bearing", "Bearing capacity is zero: vertical load against 1 N/m", load, NEXT_TO_NOTHING, "kN/m"
        )
    doubts.bearing_factors(record, wall, v)
    doubts.surcharge_on_the_slope(record, wall, v["B"])


def _leaning_factors(record: Record, wall: Wall) -> None:
    v = record.values
    record.note("The factors come from the plastic stress field under this leaning load, and so allow for it.")
    if v["theta"] < v["phi"]:
        record.apply(f.MOHR_ANGLE)
        record.apply(f.LEANING_OVERBURDEN_FACTOR)
        scaled = "" if wall.theory == "exact" else f", in proportion to {NAMES[wall.theory]}'s for a vertical load"
        record.note(
            f"$N_\\gamma$ = {v['N_gamma']:.4g} is interpolated between solutions of the field's equations{scaled}. It "
            "is not read from the road bridge specification's chart."
        )
    else:
        record.note("The load leans at more than the friction angle, so $N_q$ and $N_\\gamma$ are zero.")
    if v["c"]:
        _cohesion_factor(record)


def _cohesion_factor(record: Record) -> None:
    v = record.values
    if not v["phi"] or f.EQUIVALENT_INCLINATION.evaluate(v) > v["phi"] * (1 - 1e-9):
        record.note(f"The field for cohesion alone, short of sliding on the base, gives $N_c$ = {v['N_c']:.4g}.")
        return
    record.note(
        "Cohesion acts as a pressure $c\\cot\\phi$ from all sides, which makes its own load lean less. "
        f"$N_c$ = {v['N_c']:.4g} was found by iteration, and is put back here as a check."
    )
    side = {"theta": record.apply(f.EQUIVALENT_INCLINATION)}
    for formula in (f.MOHR_ANGLE, f.LEANING_OVERBURDEN_FACTOR):
        side[formula.subject.name] = record.apply(formula, title=f"{formula.title}, at that inclination", at=side)
    record.apply(COHESION_FACTOR, at=side)
