"""The keys of a `durability` case, and its working."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np
from scipy.special import erfcinv

from ...core.formula import Formula
from ...core.record import Record
from ...core.verdict import Cause
from ...inputs.fields import Measure
from ...inputs.model import Case
from ...theory import sources
from ...theory.durability import formulas
from ...theory.durability.formulas import S


class Ingress(NamedTuple):
    """In mm and years, at the end of the service life.

    `chloride_front` is the z at which erfc(z) gives the limit. It is None if no cover bears on that limit.
    """

    case: "DurabilityCase"
    carbonation_depth: float | None
    chloride_front: float | None

    def chloride(self, depth: np.ndarray) -> np.ndarray:
        return np.asarray(formulas.CHLORIDE.evaluate(self.case.quantities(), c=depth))

    def carbonation_cover(self, ages: np.ndarray) -> np.ndarray:
        given = self.case.quantities()
        depth = self.case.carbonation_formulas[0].evaluate(given, t=ages)
        return np.asarray(formulas.CARBONATION_COVER.evaluate(given, y_c=depth))

    def chloride_cover(self, ages: np.ndarray) -> np.ndarray:
        return np.asarray(formulas.CHLORIDE_COVER.evaluate(self.case.quantities(), z=self.chloride_front, t=ages))


class DurabilityCase(Case):
    never_checks = (
        "cracks, corners and joints",
        "tolerance on the cover",
        "frost, chemical attack and alkali-silica reaction",
    )
    checks_if_given = (("known_carbonation", "carbonation"), ("surface_chloride", "chloride"))

    cover: Annotated[float, Measure(S.c, usual=(10, 200))]
    service_life: Annotated[float, Measure(S.t, usual=(1, 300))]
    known_carbonation: Annotated[float | None, Measure(S.y_0, usual=(0.1, 100))] = None
    known_age: Annotated[float | None, Measure(S.t_0, usual=(0.25, 150))] = None
    environment_factor: Annotated[float, Measure(S.beta_e, usual=(0.3, 3))] = 1.0
    carbonation_margin: Annotated[float, Measure(S.c_k, usual=(1, 30), minimum=0)] = 10.0
    surface_chloride: Annotated[float | None, Measure(S.C_s, usual=(0.3, 30))] = None
    diffusion_coefficient: Annotated[float | None, Measure(S.D_c, usual=(2, 1500))] = None
    chloride_limit: Annotated[float | None, Measure(S.C_lim, usual=(0.3, 6))] = None
    initial_chloride: Annotated[float, Measure(S.C_i, usual=(0.001, 3), minimum=0)] = 0.0

    def idle(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        if self.known_carbonation is None:
            yield "known_carbonation is not given", ("environment_factor", "carbonation_margin")
        if self.surface_chloride is None:
            yield "surface_chloride is not given", ("initial_chloride",)

    def conflicts(self) -> Iterator[str]:
        yield from self.together("known_carbonation", "known_age")
        yield from self.together("surface_chloride", "diffusion_coefficient", "chloride_limit")
        if not (self.surface_chloride or self.diffusion_coefficient or self.chloride_limit or self.known_age):
            yield from self.needed("surface_chloride is not given", "known_carbonation")
        if self.known_carbonation is not None and self.carbonation_margin >= self.cover:
            yield f"carbonation_margin: {self.carbonation_margin:g} mm leaves none of the cover; it must be less"
        if self.surface_chloride is not None and self.initial_chloride >= self.surface_chloride:
            yield "initial_chloride: must be less than surface_chloride, or no chloride would move inward"

    @property
    def carbonation_formulas(self) -> tuple[Formula, Formula]:
        """For the depth and for the time. A harsher exposure counts from casting, which is the safe side."""
        if self.environment_factor < 1:
            return formulas.SLOWED_CARBONATION, formulas.SLOWED_CARBONATION_TIME
        return formulas.CARBONATION, formulas.CARBONATION_TIME

    def work(self, record: Record) -> Ingress:
        record.cite(sources.COMMITTEE)
        depth = None if self.known_carbonation is None else self._carbonation(record)
        front = None if self.surface_chloride is None else _chloride(record)
        times = [record.values[name] for name in ("t_y", "t_C") if name in record.values]
        if times:
            record.result("time_to_limit", S.t_L, min(times))
        return Ingress(self, depth, front)

    def _carbonation(self, record: Record) -> float:
        record.section("Carbonation", "The limit is reached when the front comes within the margin $c_m$ of the steel.")
        if self.environment_factor < 1:
            record.note("A milder exposure slows the front only from the known age on. What was found stays.")
        by_age, by_depth = self.carbonation_formulas
        depth = record.apply(by_age, "carbonation_depth")
        record.apply(formulas.CARBONATION_COVER, "carbonation_cover")
        record.apply(by_depth, "carbonation_time")
        record.check("carbonation_depth", self.cover - self.carbonation_margin, "mm")
        if (known := record.values["y_0"]) > self.cover - self.carbonation_margin >= depth:
            reached = record.text(known, "mm")
            reason = (
                f"The known age is past the service life, and by then the front was beyond the limit, at {reached}."
            )
            record.doubt(Cause.CONTRADICTION, reason, "carbonation_depth")
        return depth


def _chloride(record: Record) -> float | None:
    record.section("Chloride", "The profile is the solution of Fick's second law for a constant surface value.")
    record.apply(formulas.CHLORIDE, "chloride_at_steel")
    record.check("chloride_at_steel", record.values["C_lim"], "kg/m^3")
    share = record.apply(formulas.CHLORIDE_SHARE)
    front = None
    if share >= 1:
        record.note("The surface itself does not exceed the limit, so the steel never reaches it.")
    elif share <= 0:
        record.values["t_C"] = 0.0
        record.result("chloride_time", S.t_C, 0.0)
        reason = "The concrete is at the chloride limit as cast, and no cover can help."
        record.doubt(Cause.CONTRADICTION, reason, "chloride_at_steel")
    else:
        front = record.values["z"] = float(erfcinv(share))
        record.note(rf"Solving $\mathrm{{erfc}}(z_C) = r_C$ gives $z_C$ = {front:.5g}.")
        record.apply(formulas.CHLORIDE_TIME, "chloride_time")
        record.apply(formulas.CHLORIDE_COVER, "chloride_cover")
    return front
