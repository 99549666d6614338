"""The keys of a `rockfall` case, and its working."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple

from ...core.record import Record
from ...core.verdict import Cause
from ...inputs.fields import Choice, Measure
from ...inputs.model import Case
from ...theory.impact import formulas
from ...theory.impact.formulas import GRAVITY, S
from ..impacts import ALLOWABLE_FORCE, IMPACT_ANGLE

CUSHION_RULES = {"fitted": formulas.CUSHION_FACTOR, "simplified": formulas.SIMPLE_CUSHION_FACTOR}


class RockImpact(NamedTuple):
    """In kN and m. `hertz_force` is on a deep cushion, and `force` allows for a thin one."""

    case: "RockfallCase"
    speed: float
    normal_speed: float
    diameter: float
    indentation: float
    hertz_force: float
    force: float
    impulse_force: float | None


class RockfallCase(Case):
    headline = ("impact_force",)
    never_checks = (
        "punching and the dynamic response of the roof",
        "the weight of the cushion and of fallen rock",
        "repeated blows",
    )
    checks_if_given = (("allowable_force", "the force"), ("cushion_thickness", "a cushion thinner than the rock"))

    mass: Annotated[float, Measure(S.m, usual=(0.01, 100))]
    speed: Annotated[float | None, Measure(S.v_0, usual=(1, 50))] = None
    drop_height: Annotated[float | None, Measure(S.H, usual=(0.1, 130))] = None
    impact_angle: Annotated[float, IMPACT_ANGLE] = math.pi / 2
    lame_constant: Annotated[float, Measure(S.lam, usual=(100, 50_000))]
    diameter: Annotated[float | None, Measure(S.D, usual=(0.1, 5))] = None
    rock_density: Annotated[float, Measure(S.rho_r, usual=(1.5, 3.5))] = 2.6
    cushion_thickness: Annotated[float | None, Measure(S.T_c, usual=(0.1, 10))] = None
    cushion_rule: Annotated[str, Choice("form of the thin-cushion factor", tuple(CUSHION_RULES))] = "fitted"
    impulse_factor: Annotated[float | None, Measure(S.beta_0, usual=(0.5, 10))] = None
    impact_duration: Annotated[float | None, Measure(S.T_i, usual=(0.002, 0.5))] = None
    allowable_force: Annotated[float | None, ALLOWABLE_FORCE] = None

    def idle(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        if self.diameter is not None:
            yield "diameter is given", ("rock_density",)
        if self.cushion_thickness is None:
            yield "cushion_thickness is not given", ("cushion_rule",)

    def conflicts(self) -> Iterator[str]:
        yield from self.one_of("speed", "drop_height")
        yield from self.together("impulse_factor", "impact_duration")

    def work(self, record: Record) -> RockImpact:
        record.values |= {"g": GRAVITY, "rho_1": 1.0}
        speed, normal_speed, diameter = self._rock(record)
        record.section(
            "Elastic contact",
            "The source gives this formula for t, m and kN. Here $\\rho_1$ = 1 t/m³ carries the unit that its constant "
            "hides. The power of $\\lambda_L$ is 2/5, as theory and dimensions require; the copy consulted reads 2/3.",
        )
        hertz_force = record.apply(formulas.HERTZ_FORCE, "hertz_force")
        indentation = record.apply(formulas.INDENTATION, "indentation")
        record.apply(formulas.CONTACT_TIME, "contact_time")
        force = self._cushion(record, diameter, indentation)
        impulse_force = None
        if self.impulse_factor is not None:
            record.section("Impulse", "The factor and the duration are the case's own, and allow for the cushion.")
            impulse_force = record.apply(formulas.IMPULSE_FORCE, "impulse_force")
        if self.allowable_force is not None:
            for name in ("impact_force", "impulse_force"):
                if name in record.results:
                    record.check(name, self.allowable_force, "kN")
            self._warn_of_the_other_rule(record, force, self.allowable_force)
        return RockImpact(self, speed, normal_speed, diameter, indentation, hertz_force, force, impulse_force)

    def _warn_of_the_other_rule(self, record: Record, force: float, allowable: float) -> None:
        if self.cushion_thickness is None or self.cushion_thickness >= record.values["D"]:
            return
        for rule, formula in CUSHION_RULES.items():
            other = formulas.IMPACT_FORCE.evaluate(record.values, alpha=formula.evaluate(record.values))
            if other > allowable >= force:
                record.warnings.append(f"The {rule} factor gives {record.text(other, 'kN')}, which is above the limit.")

    def _rock(self, record: Record) -> tuple[float, float, float]:
        """The speed, its part normal to the cushion, and the diameter."""
        record.section("The rock")
        speed = record.apply(formulas.FALL_SPEED, "impact_speed") if self.speed is None else self.speed
        record.apply(formulas.ENERGY, "kinetic_energy")
        normal_speed = record.apply(formulas.NORMAL_SPEED, "normal_speed")
        if self.diameter is None:
            return speed, normal_speed, record.apply(formulas.DIAMETER, "diameter")
        # Below 0.85 the rock would be denser than 4.2 t/m³, and a thin cushion would pass for a thick one.
        if not 0.85 <= self.diameter / formulas.DIAMETER.evaluate(m=self.mass, rho_r=2.6) <= 1.5:
            reason = "diameter: is far from that of a sphere of rock with this mass; check both."
            record.doubt(Cause.CONTRADICTION, reason)
        return speed, normal_speed, self.diameter

    def _cushion(self, record: Record, diameter: float, indentation: float) -> float:
        record.section("Thickness of the cushion")
        thickness = self.cushion_thickness
        if thickness is not None and thickness < diameter:
            record.note(f"The cushion is thinner than the rock. The {self.cushion_rule} factor is the one used.")
            for rule, formula in CUSHION_RULES.items():
                if rule != self.cushion_rule:
                    record.apply(formula, title=f"The {rule} factor, for comparison")
            record.apply(CUSHION_RULES[self.cushion_rule], "cushion_factor")
        else:
            found = "No thickness is given, so the cushion is taken to be" if thickness is None else "The cushion is"
            record.note(f"{found} at least as thick as the rock, {record.text(diameter, 'm')}, and $\\alpha_c$ = 1.")
            record.values["alpha"] = 1.0
            record.result("cushion_factor", S.alpha, 1.0)
        force = record.apply(formulas.IMPACT_FORCE, "impact_force")
        if indentation > (thickness or diameter):
            cushion = "the cushion's thickness" if thickness else "its diameter, and no cushion_thickness is given"
            record.doubt(
                Cause.RANGE,
                f"On deep sand the rock would sink {record.text(indentation, 'm', 3)}, which is more than {cushion}. "
                "It may strike the roof, with a far greater force than this.",
            )
        return force
