"""The keys of a `earth-pressure` case, and its working."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple

from ...core.formula import Formula
from ...core.record import Record
from ...inputs.fields import Angle, Choice, Measure
from ...inputs.model import Case
from ...inputs.pure import Blows, Gravities, Slope
from ...solvers import stress_field
from ...theory.earth_pressure import formulas
from ...theory.earth_pressure.formulas import S
from ...theory.sources import COMMITTEE
from ..soil import SATURATED_WEIGHT, UNIT_WEIGHT, water_conflicts
from . import water

TONNE_PER_SQUARE_METRE = 9.80665
RIGHT_ANGLE = math.pi / 2
PARTED = 1.1  # a plane wedge above this multiple of the stress field is warned of


class EarthPressure(NamedTuple):
    """The strength and the wall friction are those used, whether given or derived."""

    case: "EarthPressureCase"
    friction_angle: float
    cohesion: float
    wall_friction: float
    seismic_angle: float
    equivalent_surcharge: float
    active_coefficient: float
    active_thrust: float
    thrust_height: float  # zero if there is no thrust
    crack_depth: float
    at_rest_coefficient: float | None
    mean_unit_weight: float  # effective, where there is water


class EarthPressureCase(Case):
    headline = ("total_horizontal_thrust", "active_thrust")
    never_checks = ("the stability and strength of any wall", "seepage", "compaction, frost and swelling")

    height: Annotated[float, Measure(S.H, usual=(0.3, 30), maximum=1000)]
    unit_weight: Annotated[float, Measure(S.gamma, usual=UNIT_WEIGHT)]
    water_table_depth: Annotated[float | None, Measure(S.z_w, usual=(0.05, 100), minimum=0)] = None
    saturated_unit_weight: Annotated[float | None, Measure(S.gamma_s, usual=SATURATED_WEIGHT)] = None
    friction_angle: Annotated[float | None, Angle(S.phi, high=55)] = None
    cohesion: Annotated[float | None, Measure(S.c, usual=(0.5, 300), minimum=0)] = None
    soil: Annotated[str | None, Choice("soil in which the blows were counted", ("sand", "clay"))] = None
    spt_n: Annotated[float | None, Blows(S.N, usual=(1, 60))] = None
    unconfined_strength: Annotated[float | None, Measure(S.q_u, usual=(5, 600))] = None
    method: Annotated[str, Choice("theory of earth pressure", ("coulomb", "rankine"))] = "coulomb"
    wall_friction: Annotated[float, Angle(S.delta, high=55)] = 0.0
    wall_batter: Annotated[float, Angle(S.theta, low=-30, high=30)] = 0.0
    backfill_slope: Annotated[float, Slope(S.beta, low=-55, high=55)] = 0.0
    surcharge: Annotated[float, Measure(S.q, usual=(0.5, 300), minimum=0)] = 0.0
    seismic_coefficient: Annotated[float, Gravities(S.k_h, minimum=0, maximum=1)] = 0.0
    vertical_seismic_coefficient: Annotated[float, Gravities(S.k_v, minimum=-0.5, maximum=0.5)] = 0.0
    overconsolidation_ratio: Annotated[float, Measure(S.R, usual=(1, 15), minimum=1)] = 1.0

    @property
    def shaken(self) -> bool:
        return bool(self.seismic_coefficient or self.vertical_seismic_coefficient)

    @property
    def cohesive(self) -> bool:
        return bool(self.cohesion or self.unconfined_strength or self.soil == "clay")

    @property
    def wet(self) -> bool:
        return self.water_table_depth is not None

    def conflicts(self) -> Iterator[str]:
        faults = list(self._strength_conflicts())
        yield from faults or self._method_conflicts()
        yield from water_conflicts(self, self.unit_weight, self.height)
        if self.shaken and self.water_table_depth is not None and self.water_table_depth < self.height:
            yield (
                "water_table_depth: cannot be combined with an earthquake. Shaken soil under water needs an apparent "
                "seismic coefficient and a check of liquefaction, which are not covered"
            )

    def _strength_conflicts(self) -> Iterator[str]:
        yield from self.together("spt_n", "soil")
        if self.soil == "sand":
            yield from self.unused("it is estimated from spt_n", "friction_angle")
            if self.spt_n and self.spt_n <= 5:
                yield "spt_n: the estimate for sand holds only above 5 blows. Give friction_angle from a test instead"
        elif self.soil == "clay":
            yield from self.unused("the cohesion is estimated from spt_n", "cohesion", "unconfined_strength")
        elif not self.cohesive and not self.spt_n:
            yield from self.needed("no cohesion, spt_n or unconfined_strength is given", "friction_angle")
            if self.friction_angle == 0:
                yield "friction_angle: is zero, and so is the cohesion. A soil needs one or the other"
        if self.unconfined_strength:
            yield from self.unused("it is estimated from unconfined_strength", "cohesion")
        if self.friction_angle and (self.unconfined_strength or self.soil == "clay"):
            yield "friction_angle: the estimated cohesion is the clay's whole undrained strength; remove the angle"

    def _method_conflicts(self) -> Iterator[str]:
        seismic = ("seismic_coefficient", "vertical_seismic_coefficient")
        if self.cohesive:
            for key in filter(vars(self).get, ("wall_friction", "wall_batter", "backfill_slope", *seismic)):
                yield (
                    f"{key}: cannot be combined with cohesion, which is covered only for a smooth vertical wall with "
                    "level fill and no earthquake. Leave out the cohesion, which is on the safe side"
                )
            return
        if self.method == "rankine":
            for key in filter(vars(self).get, ("wall_friction", "wall_batter", *seismic)):
                yield f"{key}: has no place in Rankine's theory; remove it, or use method: coulomb"
        phi = formulas.FRICTION_FROM_BLOWS.evaluate(N=self.spt_n) if self.spt_n else self.friction_angle or 0.0
        psi = formulas.SEISMIC_ANGLE.evaluate(k_h=self.seismic_coefficient, k_v=self.vertical_seismic_coefficient)
        if self.wall_friction > phi:
            yield "wall_friction: exceeds the friction angle. The soil would shear beside the wall first"
        if abs(self.backfill_slope) > phi:
            yield "backfill_slope: is steeper than the friction angle, so the fill itself could not stand"
        elif self.backfill_slope + psi > phi:
            most = (1 - self.vertical_seismic_coefficient) * math.tan(phi - self.backfill_slope)
            yield f"seismic_coefficient: above {most:.3f} the whole fill slides, and no wall can hold it"
        if self.wall_friction + self.wall_batter + psi >= RIGHT_ANGLE:
            yield "wall_friction: with the batter and the seismic angle it reaches 90°, and the wedge has no solution"

    def work(self, record: Record) -> EarthPressure:
        record.values = {"phi": 0.0, "c": 0.0, "psi": 0.0, "q_e": self.surcharge} | record.values
        record.cite(COMMITTEE)
        self._estimates(record)
        if self.wet:
            water.effective_weight(record)
        else:
            record.not_checked.append("water (no water_table_depth)")
        if self.cohesive:
            self._cohesive(record)
        else:
            self._active(record)
        if self.wet:
            water.water_thrust(record)
        self._passive(record)
        record.section("At rest", "For a wall that cannot move, with no earthquake.")
        if self.backfill_slope or self.wall_batter:
            record.note("Not given: the formula is for a vertical wall with level fill.")
        elif not record.values["phi"]:
            record.note("Not given: the formula needs the drained friction angle.")
        else:
            record.apply(formulas.AT_REST, "at_rest_coefficient")
            record.apply(formulas.REST_THRUST, "at_rest_thrust")
        v = record.values
        return EarthPressure(
            case=self,
            friction_angle=v["phi"],
            cohesion=v["c"],
            wall_friction=v["delta"],
            seismic_angle=v["psi"],
            equivalent_surcharge=v["q_e"],
            active_coefficient=v["K_a"],
            active_thrust=v["P_a"],
            thrust_height=v.get("y_a", 0.0),
            crack_depth=v.get("z_c", 0.0),
            at_rest_coefficient=v.get("K_0"),
            mean_unit_weight=v["gamma"],
        )

    def _estimates(self, record: Record) -> None:
        if not (self.spt_n or self.unconfined_strength):
            return
        record.section("Strength of the soil", "These are estimates. Prefer a measured strength.")
        if self.soil == "sand":
            record.apply(formulas.FRICTION_FROM_BLOWS, "friction_angle")
        if self.soil == "clay":
            record.values["c_t"] = TONNE_PER_SQUARE_METRE
            record.note(
                "The source gives $0.6N_{\\mathrm{SPT}}$ to $1.0N_{\\mathrm{SPT}}$ in units of $c_t$ = 1 tf/m². The "
                "lower end is used."
            )
            record.apply(formulas.COHESION_FROM_BLOWS, "cohesion")
        if self.unconfined_strength:
            record.apply(formulas.COHESION_FROM_STRENGTH, "cohesion")

    def _coefficients(self) -> tuple[Formula, Formula]:
        if self.shaken:
            return formulas.SEISMIC_ACTIVE, formulas.SEISMIC_PASSIVE
        if self.method == "coulomb" and not self.cohesive:
            plain = not (self.wall_batter or self.backfill_slope)
            return formulas.LEVEL_COULOMB if plain else formulas.COULOMB_ACTIVE, formulas.COULOMB_PASSIVE
        if self.backfill_slope:
            return formulas.SLOPING_ACTIVE, formulas.SLOPING_PASSIVE
        return formulas.RANKINE_ACTIVE, formulas.RANKINE_PASSIVE

    def _active(self, record: Record) -> None:
        record.section("Active pressure", "The wall yields, and a wedge of soil slides down behind it.")
        if self.method == "rankine":
            record.values["delta"] = self.backfill_slope
            record.note("Rankine's thrust is parallel to the surface, so $\\delta_w = \\beta_s$.")
        if self.surcharge and self.wall_batter and self.backfill_slope:
            record.apply(formulas.EQUIVALENT_SURCHARGE)
        else:
            record.note("Here the equivalent surcharge $q_e$ is $q$ itself.")
        if self.shaken:
            record.apply(formulas.COULOMB_ACTIVE, "static_coefficient", "Active coefficient with no earthquake")
            record.apply(formulas.ACTIVE_THRUST, "static_thrust", "Active thrust with no earthquake")
            record.apply(formulas.SEISMIC_ANGLE, "seismic_angle")
        record.apply(self._coefficients()[0], "active_coefficient")
        record.apply(formulas.SEISMIC_THRUST if self.shaken else formulas.ACTIVE_THRUST, "active_thrust")
        record.apply(formulas.HORIZONTAL_THRUST, "horizontal_thrust")
        record.apply(formulas.VERTICAL_THRUST, "vertical_thrust")
        record.apply(formulas.WET_THRUST_HEIGHT if self.wet else formulas.THRUST_HEIGHT, "thrust_height")
        if self.shaken:
            record.note(
                "The wedge fixes the size of the thrust but not its height. This height takes the pressure as linear "
                "in depth. Some standards place the seismic increase higher, which raises the overturning moment."
            )

    def _cohesive(self, record: Record) -> None:
        record.section(
            "Active pressure",
            "On a smooth vertical wall with level fill, Coulomb's and Rankine's coefficients are the same. Cohesion "
            "takes $2c\\sqrt{K_a}$ off the pressure. Soil cannot pull on a wall, so a negative pressure counts as "
            "zero.",
        )
        record.apply(formulas.RANKINE_ACTIVE, "active_coefficient")
        crack = record.apply(formulas.WET_CRACK_DEPTH if self.wet else formulas.CRACK_DEPTH, "crack_depth")
        if self.wet:
            water.cohesive_thrust(record)
        else:
            record.apply(formulas.TOP_PRESSURE)
            record.apply(formulas.FOOT_PRESSURE)
            if record.apply(formulas.COHESIVE_THRUST, "active_thrust"):
                record.apply(formulas.COHESIVE_HEIGHT, "thrust_height")
        if crack:
            record.warnings.append(
                f"The soil stands unsupported to a depth of {record.text(crack, 'm', 3)}. Water in that crack, or a "
                "loss of cohesion with time, would add a thrust that is not included."
            )

    def _passive(self, record: Record) -> None:
        phi, psi, slope = record.values["phi"], record.values["psi"], self.backfill_slope
        record.section("Passive resistance", "The same wall is pushed into the same soil.")
        locked = self.method == "coulomb" and phi + self.wall_friction + slope - self.wall_batter >= RIGHT_ANGLE - 1e-9
        if locked or phi + slope < psi or self.wall_friction - self.wall_batter + psi >= RIGHT_ANGLE:
            record.note("Not given: with these angles no plane wedge has a least resistance.")
            record.warnings.append("No passive resistance is given: the plane wedge has no solution for these angles.")
            self._stress_field(record, None)
            return
        plane = record.apply(self._coefficients()[1], "passive_coefficient")
        record.apply(formulas.SEISMIC_RESISTANCE if self.shaken else formulas.PASSIVE_THRUST, "passive_thrust")
        if self.method == "coulomb" and not self.cohesive:
            self._stress_field(record, plane)

    def _stress_field(self, record: Record, plane: float | None) -> None:
        """Rankine's is a stress field already. Coulomb's plane is only one of the ways in which the soil may slip."""
        v = record.values
        try:
            field = stress_field.passive(v["phi"], self.wall_friction, self.wall_batter, self.backfill_slope, v["psi"])
        except ValueError:
            if plane is not None:
                record.warnings.append(
                    "No plastic stress field was found for these angles, so the plane wedge's passive resistance is "
                    "unconfirmed. It is an upper bound, and may be far too high."
                )
            return
        record.result("passive_coefficient_stress_field", S.K_p, field, "Passive coefficient, plastic stress field")
        record.note(
            "A plane is only one way in which the soil can slip, so it gives an upper bound. The plastic stress field "
            "lets the slip surfaces curve. Its equations, integrated for the soil's own weight, give "
            f"$K_p$ = {field:.4g}."
        )
        if plane is not None and plane > PARTED * field:
            record.warnings.append(
                f"The passive resistance is too high: the plane wedge gives a coefficient of {plane:.3g}, and the "
                f"plastic stress field only {field:.3g}. Design with the lower. The active thrust is hardly affected."
            )
