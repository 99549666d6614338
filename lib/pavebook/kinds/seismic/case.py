"""The keys of a `seismic` case, and its working."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np

from ...core.record import Record
from ...core.symbols import Variable
from ...core.verdict import Cause
from ...display.markdown import columns
from ...inputs.fields import Choice, File, Measure, Text
from ...inputs.model import Case
from ...inputs.motions import IN_METRES, STEPS, Unit, choose, read_contents
from ...inputs.pure import Gravities
from ...solvers.earthquake import Motion, spectrum
from ...theory import sources
from ...theory.earthquake import formulas
from ...theory.earthquake.formulas import S
from ...theory.impact.formulas import GRAVITY
from ..impacts import ALLOWABLE_FORCE, WIDTH
from .ground import describe

TABULATED_PERIODS = (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0)
# These have a value for each tabulated period, and belong in the working's table and not on page one.
SPECTRUM_RESULTS = ("spectrum_periods", "acceleration_spectrum", "velocity_spectrum", "displacement_spectrum")
SPEED_OF_SOUND = 1440.0  # m/s, in cold fresh water
TIME_STEP = Variable("Delta_t", "time between samples, if the record does not state it", "s", 0.01, r"\Delta t")


class WaterThrust(NamedTuple):
    """The hydrodynamic force on a unit width, and its height above the bed."""

    depth: float
    force: float
    height: float


class Shaking(NamedTuple):
    """In kN and m. A part that the case has no inputs for is None."""

    case: "SeismicCase"
    inertia_force: float | None
    water: WaterThrust | None
    motion: Motion | None


class SeismicCase(Case):
    never_checks = (
        "overturning",
        "still water and earth pressure",
        "vertical shaking",
        "liquefaction and ground movement",
    )
    checks_if_given = (("allowable_force", "the force"),)

    seismic_coefficient: Annotated[float | None, Gravities(S.k_h, usual=(0.02, 2))] = None
    weight: Annotated[float | None, Measure(S.W, usual=(10, 5e6))] = None
    centroid_height: Annotated[float | None, Measure(S.h_G, usual=(0.1, 300))] = None
    water_depth: Annotated[float | None, Measure(S.H_w, usual=(0.3, 300))] = None
    water_unit_weight: Annotated[float, Measure(S.gamma_w, usual=(7, 13))] = 9.81
    width: Annotated[float | None, WIDTH] = None
    record: Annotated[str | None, File("file of ground accelerations: PEER, K-NET, KiK-net, JMA, ESM or plain")] = None
    record_unit: Annotated[
        str | None, Unit("unit of the accelerations, if the record does not state it", tuple(IN_METRES))
    ] = None
    record_component: Annotated[str | None, Text("component of a record that has several, such as NS", 40)] = None
    record_layout: Annotated[
        str | None, Choice("how the numbers of a plain record run, if that is in doubt", ("rows", "columns"))
    ] = None
    time_step: Annotated[float | None, Measure(TIME_STEP, minimum=STEPS[0], maximum=STEPS[1])] = None
    period: Annotated[float | None, Measure(S.T, usual=(0.03, 10), minimum=0.01, maximum=20)] = None
    damping: Annotated[float, Measure(S.zeta, usual=(0.002, 0.3), minimum=0, maximum=0.7)] = 0.05
    allowable_force: Annotated[float | None, ALLOWABLE_FORCE] = None

    def idle(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        if self.record is None:
            reading = ("record_unit", "record_component", "record_layout", "time_step")
            yield "record is not given", (*reading, "period", "damping")
        if self.water_depth is None:
            yield "water_depth is not given", ("water_unit_weight", "width")
        if self.weight is None:
            keys = ("centroid_height", "allowable_force")
            yield "weight is not given", (*keys, "width") if self.water_depth else keys
        elif self.seismic_coefficient is None:
            yield "seismic_coefficient is not given", ("centroid_height",)

    def conflicts(self) -> Iterator[str]:
        if self.record is None:
            yield from self.needed("record is not given", "seismic_coefficient")
        elif self.water_depth is not None:
            yield from self.needed("water_depth is given", "seismic_coefficient")
        elif self.weight is not None and self.seismic_coefficient is None:
            yield from self.needed("weight is given with no seismic_coefficient", "period")
        if self.seismic_coefficient is not None and self.water_depth is None:
            yield from self.needed("seismic_coefficient is given with no water_depth", "weight")
        if self.weight and self.water_depth and self.allowable_force:
            yield from self.needed("the water's force is part of what allowable_force limits", "width")

    def work(self, record: Record) -> Shaking:
        record.values["g"] = GRAVITY
        record.cite(sources.COMMITTEE)
        inertia, water, motion = None, None, None
        if self.seismic_coefficient is not None:
            inertia, water = self._static(record)
        if self.record is not None:
            contents = self.read_file("record", lambda path: read_contents(path, self.record_layout, self.time_step))
            recording = choose(contents, self.record_unit, self.time_step, self.record_component)
            motion = recording.motion
            describe(record, recording)
            _tabulate(record, motion, self.damping)
            if self.period is not None:
                self._response(record, motion, self.period)
        if self.allowable_force is not None:
            for name in ("total_force" if self.width else "inertia_force", "spectral_force"):
                if name in record.results:
                    record.check(name, self.allowable_force, "kN")
            if motion is not None and self.seismic_coefficient is not None:
                self._doubt_by_the_record(record, motion, self.allowable_force)
        return Shaking(self, inertia, water, motion)

    def _doubt_by_the_record(self, record: Record, motion: Motion, allowable: float) -> None:
        """What the record would do to the parts of the force that only the coefficient was put on."""
        v, peak = record.values, float(np.abs(motion.acceleration).max()) / GRAVITY
        static = float(record.value_of("total_force" if self.width else "inertia_force", "kN"))
        inertia = float(record.value_of("inertia_force", "kN"))
        if self.period is None:
            force, how = static * peak / v["k_h"], "even on a rigid structure"
        else:
            water = (static - inertia) * peak / v["k_h"]
            force, how = float(record.value_of("spectral_force", "kN")) + water, "with the water's share at its peak"
        if force > allowable and record.ok:
            reason = f"The record gives {record.text(force, 'kN')} {how}, which is above the limit."
            record.doubt(Cause.ELSEWHERE, reason)

    def _static(self, record: Record) -> tuple[float | None, WaterThrust | None]:
        inertia, water = None, None
        if self.weight is not None:
            record.section("Inertia")
            inertia = record.apply(formulas.INERTIA, "inertia_force")
            if self.centroid_height is not None:
                record.apply(formulas.INERTIA_MOMENT, "inertia_moment")
        if self.water_depth is not None:
            record.section(
                "Water", "The hydrodynamic pressure adds to the hydrostatic, and half a cycle later takes from it."
            )
            at_bed = {"y": self.water_depth}
            record.apply(formulas.WATER_PRESSURE, "hydrodynamic_pressure", "Hydrodynamic pressure at the bed", at_bed)
            force = record.apply(formulas.WATER_FORCE, "hydrodynamic_force")
            water = WaterThrust(self.water_depth, force, record.apply(formulas.WATER_ARM, "hydrodynamic_height"))
            record.apply(formulas.STILL_WATER_FORCE, "hydrostatic_force")
            if self.water_depth > 100:
                record.doubt(
                    Cause.RANGE,
                    f"Water this deep resonates at a period of {4 * self.water_depth / SPEED_OF_SOUND:.2f} s, where "
                    "earthquakes are strong. Its compressibility may raise the pressure well above Westergaard's.",
                    "total_force",
                )
        if self.width is not None:
            record.section(
                "Together", "The hydrostatic force acts with or without the earthquake, and is not included."
            )
            record.apply(formulas.TOTAL_FORCE, "total_force")
            if self.centroid_height is not None:
                record.apply(formulas.TOTAL_MOMENT, "total_moment")
        return inertia, water

    def _response(self, record: Record, motion: Motion, period: float) -> None:
        peaks = spectrum(motion, period, self.damping)
        record.values["S_d"] = float(peaks.displacement[0])
        record.section(
            "Response of the structure",
            f"At its own period of {period:g} s, the oscillator's peak displacement is $S_d$ = "
            f"{record.text(record.values['S_d'], 'm')}.",
        )
        record.result("spectral_displacement", S.S_d, peaks.displacement[0])
        record.result("spectral_velocity", S.S_v, peaks.velocity[0])
        record.result("spectral_acceleration", S.S_a, peaks.acceleration[0])
        demand = record.apply(formulas.PSEUDO_ACCELERATION, "pseudo_acceleration") / GRAVITY
        if self.weight is not None:
            elastic = record.apply(formulas.SPECTRAL_FORCE, "spectral_force")
            whole = float(formulas.SPECTRAL_FORCE.evaluate(record.values, S_pa=peaks.acceleration[0]))
            if whole > (self.allowable_force or math.inf) >= elastic:
                reason = f"With the damping force, the base carries {record.text(whole, 'kN')}, above the limit."
                record.doubt(Cause.BIAS, reason, "spectral_force")
            if self.water_depth is not None:
                record.warnings.append("The force from the record is the structure's inertia alone, without the water.")
        if self.seismic_coefficient is not None and demand > self.seismic_coefficient:
            record.warnings.append(
                f"To stay elastic under this record the structure needs a seismic coefficient of {demand:.3g}, which "
                f"is more than the {self.seismic_coefficient:g} given."
            )
        if period < 5 * motion.step:
            reason = "period: is under five steps of the record, which holds little detail that quick."
            record.doubt(Cause.RANGE, reason, "spectral_force")


def _tabulate(record: Record, motion: Motion, damping: float) -> None:
    found = spectrum(motion, TABULATED_PERIODS, damping)
    contents = ((S.T, found.period), (S.S_a, found.acceleration), (S.S_v, found.velocity), (S.S_d, found.displacement))
    for name, (variable, numbers) in zip(SPECTRUM_RESULTS, contents, strict=True):
        record.result(name, variable, numbers, name.replace("_", " ").capitalize())
    record.section(
        "Elastic response spectrum",
        "For each period $T_p$, with $\\omega = 2\\pi/T_p$, the equation "
        "$\\ddot{u}_s + 2\\zeta\\omega\\dot{u}_s + \\omega^2 u_s = -\\ddot{u}_{\\mathrm{gr}}$ is solved exactly, from "
        "rest, for a ground acceleration that is straight between samples. $S_a$ is the peak absolute acceleration; "
        "$S_v$ and $S_d$ are relative to the ground.",
        columns(record, {f"${variable.typeset}$": (numbers, variable.unit) for variable, numbers in contents}),
    )
