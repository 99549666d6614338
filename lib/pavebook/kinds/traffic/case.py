"""The keys of a `traffic` case, and its working."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np
import pydantic

from ...core.record import Record
from ...display.markdown import columns
from ...inputs.fields import Choice, Measure
from ...inputs.model import Case, Part
from ...solvers import influence
from ...solvers.influence import Placing, Train
from ...theory import sources
from ...theory.traffic import formulas
from ...theory.traffic.formulas import S

MAX_AXLES = 200
LINE_LOAD = (0.1, 2000)


class Axle(Part):
    load: Annotated[float, Measure(S.P, usual=(2, 3000))]
    spacing: Annotated[float | None, Measure(S.s, usual=(0.3, 100))] = None


class Envelope(NamedTuple):
    moment: np.ndarray
    greatest_shear: np.ndarray
    least_shear: np.ndarray


class Traffic(NamedTuple):
    """`moment` and `shear` are where the train stands when each is greatest."""

    case: "TrafficCase"
    uniform_load: float
    moment: Placing
    shear: Placing

    def uniform_moment(self, x: np.ndarray) -> np.ndarray:
        return np.asarray(formulas.UNIFORM_MOMENT.evaluate(w=self.uniform_load, L=self.case.span, x=x))

    def envelope(self, x: np.ndarray) -> Envelope:
        """Everything together, with the lane load only where it does harm."""
        span, train, lane = self.case.span, self.case.train, self.case.lane_load or 0.0
        trains = [train, train.turned()] if self.case.direction == "both" else [train]
        moment, high, low = influence.envelopes(span, trains, x)
        fixed = (self.uniform_load - lane) * (span / 2 - x)
        return Envelope(
            moment + self.uniform_moment(x),
            high + fixed + formulas.LANE_SHEAR.evaluate(w_l=lane, L=span, x=x),
            low + fixed - formulas.LANE_SHEAR.evaluate(w_l=lane, L=span, x=span - x),
        )


class TrafficCase(Case):
    headline = ("max_moment",)
    never_checks = ("load combinations and partial factors", "deflection and vibration", "braking", "fatigue")
    checks_if_given = (("moment_limit", "bending"), ("shear_limit", "shear"))

    span: Annotated[float, Measure(S.L, usual=(1, 300))]
    axles: list[Axle] = pydantic.Field(min_length=1, max_length=MAX_AXLES)
    direction: Annotated[str, Choice("direction of travel", ("both", "left-to-right"))] = "both"
    dynamic_factor: Annotated[float, Measure(S.phi, usual=(1, 2), minimum=1)] = 1.0
    lane_load: Annotated[float | None, Measure(S.w_l, usual=LINE_LOAD, minimum=0)] = None
    section_area: Annotated[float | None, Measure(S.A, usual=(0.002, 50))] = None
    unit_weight: Annotated[float | None, Measure(S.gamma, usual=(3, 80))] = None
    dead_load: Annotated[float | None, Measure(S.w_f, usual=LINE_LOAD, minimum=0)] = None
    snow_depth: Annotated[float | None, Measure(S.d_s, usual=(0.02, 10), minimum=0)] = None
    snow_unit_weight: Annotated[float | None, Measure(S.gamma_s, usual=(0.5, 9))] = None
    snow_width: Annotated[float | None, Measure(S.b, usual=(0.3, 50))] = None
    section: Annotated[float | None, Measure(S.x, usual=(0.1, 500), minimum=0)] = None
    moment_limit: Annotated[float | None, Measure(S.M_a, usual=(10, 1e6))] = None
    shear_limit: Annotated[float | None, Measure(S.V_a, usual=(10, 1e5))] = None

    def conflicts(self) -> Iterator[str]:
        yield from (f"axles.1.{fault}" for fault in self.axles[0].unused("this axle leads the train", "spacing"))
        for number, axle in enumerate(self.axles[1:], 2):
            yield from (f"axles.{number}.{fault}" for fault in axle.needed("this axle follows another", "spacing"))
        yield from self.together("section_area", "unit_weight")
        yield from self.together("snow_depth", "snow_unit_weight", "snow_width")
        if self.section is not None and self.section > self.span * (1 + 1e-12):
            yield "section: is beyond the end of the span. Wanted: a distance from the left support, up to the span"

    @property
    def train(self) -> Train:
        """The axles with the dynamic factor on them."""
        loads = [self.dynamic_factor * axle.load for axle in self.axles]
        return Train.of(loads, [axle.spacing for axle in self.axles[1:]])

    def wheels(self, track: str, contact_radius: str) -> list[dict[str, str]]:
        """The train as the `wheels` of a `gear` case: two to an axle, `track` apart, with the dynamic factor."""
        return [
            {"x": f"{abs(x):.12g} m", "y": y, "load": f"{load / 2:.12g} kN", "contact_radius": contact_radius}
            for load, x in zip(*self.train, strict=True)
            for y in ("0 m", track)
        ]

    def envelope(self, record: Record[Traffic], x: np.ndarray) -> Envelope:
        """The envelope of a finished calculation."""
        return record.outcome.envelope(x)

    def work(self, record: Record) -> Traffic:
        record.cite(sources.COMMITTEE)
        uniform = self._uniform_loads(record)
        traffic = Traffic(self, uniform, self._moment(record, uniform), self._shear(record))
        self._envelopes(record, traffic)
        if self.section_area is None and not self.dead_load:
            record.not_checked.append("the span's own weight (no section_area or dead_load)")
        if self.dynamic_factor == 1:
            record.not_checked.append("impact (dynamic_factor is 1)")
        if self.moment_limit is not None:
            record.check("max_moment", self.moment_limit, "kN*m")
        if self.shear_limit is not None:
            record.check("max_shear", self.shear_limit, "kN")
        return traffic

    def _uniform_loads(self, record: Record) -> float:
        record.section("Uniform loads")
        record.values = dict.fromkeys(("w_d", "w_f", "w_s", "w_l", "w"), 0.0) | record.values
        if self.section_area is not None:
            record.apply(formulas.DEAD_LOAD, "self_weight", "Dead load of the girder")
        if self.snow_depth is not None:
            record.apply(formulas.SNOW_LOAD, "snow_load")
            record.apply(formulas.SNOW_ON_SPAN)
        if formulas.UNIFORM_LOAD.evaluate(record.values):
            return record.apply(formulas.UNIFORM_LOAD, "uniform_load")
        record.note("There is none: the results are for the axles alone, on a weightless span.")
        return 0.0

    def _moment(self, record: Record, uniform: float) -> Placing:
        peak = influence.greatest_moment(self.span, self.train, uniform)
        record.section(
            "Greatest moment",
            f"Every axle was tried over every section. Axle {peak.axle + 1} governs, with the train heading right. "
            "$R_x$ is the sum of the axles on the span, $c_x$ is how far their resultant lies to the right of that "
            "axle, and $M_l$ is the moment about it of the axles to its left.",
        )
        loads, at = self._on_span(record, peak)
        arms = at - peak.x
        # Rounding leaves a trace of c under a symmetric train, which would print as 1e-16.
        c = round(float(loads @ arms / loads.sum()), 12) + 0.0
        record.values |= {"R": loads.sum(), "c": c, "M_b": loads @ np.maximum(-arms, 0)}
        record.apply(formulas.CRITICAL_SECTION, "max_moment_position")
        record.apply(formulas.GREATEST_MOMENT, "max_moment")
        return peak

    def _shear(self, record: Record) -> Placing:
        peak = influence.greatest_reaction(self.span, self.train)
        record.section(
            "Greatest shear",
            f"Axle {peak.axle + 1} stands just inside the {'right' if peak.x else 'left'} support, with the train "
            "heading right. $M_{\\mathrm{sup}}$ is the moment of the axles on the span about the other support.",
        )
        loads, at = self._on_span(record, peak)
        record.values["M_R"] = loads @ (at if peak.x else self.span - at)
        record.apply(formulas.GREATEST_SHEAR, "max_shear")
        return peak

    def _on_span(self, record: Record, placing: Placing) -> tuple[np.ndarray, np.ndarray]:
        """Tabulate the axles that act, and return their static loads and their positions."""
        acting = np.flatnonzero((placing.positions >= 0) & (placing.positions <= self.span))
        loads, at = np.array([self.axles[number].load for number in acting]), placing.positions[acting]
        names = [str(number + 1) for number in acting]
        record.note(columns(record, {"Axle": names, "Load": (loads, "kN"), "From the left support": (at, "m")}))
        return loads, at

    def _envelopes(self, record: Record, traffic: Traffic) -> None:
        x = np.linspace(0, self.span, 11)
        found = traffic.envelope(x)
        record.section(
            "Envelopes",
            "The worst that each section ever sees, with the train running "
            + ("both ways. " if self.direction == "both" else "from left to right. ")
            + "A sagging moment is positive, and so is the shear beside the left support.",
            columns(
                record,
                {
                    "Section": (x, "m"),
                    "Greatest moment": (found.moment, "kN*m"),
                    "Greatest shear": (found.greatest_shear, "kN"),
                    "Least shear": (found.least_shear, "kN"),
                },
            ),
        )
        if self.section is not None:
            moment, high, low = (part[0] for part in traffic.envelope(np.array([min(self.section, self.span)])))
            where = f"at {record.text(self.section, 'm')}"
            record.result("section_moment", S.M, moment, f"Greatest moment {where}")
            record.result("section_max_shear", S.V, high, f"Greatest shear {where}")
            record.result("section_min_shear", S.V, low, f"Least shear {where}")
