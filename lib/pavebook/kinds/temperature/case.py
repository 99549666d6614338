"""The keys of a `temperature` case, and its working."""

from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

import numpy as np
import pydantic
from scipy.constants import zero_Celsius

from ...core.errors import CaseError
from ...core.formula import Formula
from ...core.record import Record, Result
from ...core.verdict import Cause
from ...display.markdown import columns
from ...inputs.fields import Measure, Reading
from ...inputs.model import Case, Part
from ...inputs.pure import Hours, Tenths
from ...solvers.conduction import STEPS
from ...theory.heat import formulas
from ...theory.heat.formulas import READINGS, S
from ...theory.heat.weather import History, simulate
from ...theory.westergaard import formulas as westergaard_formulas
from ...theory.westergaard.formulas import S as SLAB
from ..slabs import ALLOWABLE_STRESS, EXPANSION, MODULUS, POISSON, SLAB_SIZE, SUBGRADE_REACTION, curling_stresses
from ..thermometer import on_scale

MAX_DAYS = 60
AIR_MAX, AIR_MIN, DEW_POINT = Reading(READINGS.T_max), Reading(READINGS.T_min), Reading(READINGS.T_dew)
SUNSHINE = Measure(S.I_0, usual=(20, 1200), minimum=0, maximum=1500)
CLOUD = Tenths(S.N)
WIND = Measure(S.v, usual=(0.1, 15), minimum=0, maximum=100)
_FOR_STRESS = ("modulus", "poisson", "subgrade_reaction", "length", "width", "thermal_expansion")


class Place(NamedTuple):
    name: str
    curling: Formula
    self_stress: Formula
    total: Formula

    def stresses(self, record: Record["Temperatures"]) -> np.ndarray:
        """The total stress of a finished calculation, by step and depth."""
        return record.outcome.stresses(self)


class Restraint(NamedTuple):
    """The coefficients of curling restraint in the slab's two directions."""

    larger: float
    smaller: float


class Fluxes(NamedTuple):
    """Heat entering the surface, in W/m², by step."""

    sun: np.ndarray
    sky: np.ndarray
    emitted: np.ndarray
    convection: np.ndarray


class Temperatures(NamedTuple):
    """`restraint` is None if the case asks for no stresses."""

    case: "TemperatureCase"
    history: History
    restraint: Restraint | None = None

    @property
    def air(self) -> np.ndarray:
        """The air temperature in °C, by step."""
        return np.asarray(self.history.values["T_a"] - zero_Celsius)

    @property
    def fluxes(self) -> Fluxes:
        v = self.history.values
        return Fluxes(sun=v["q_s"], sky=v["q_a"], emitted=v["q_r"], convection=v["q_c"])

    @property
    def net_flux(self) -> np.ndarray:
        return np.asarray(self.history.values["q"])

    def stresses(self, place: Place) -> np.ndarray:
        """The total stress by step and depth."""
        if self.restraint is None:
            raise CaseError(f"Stresses need {', '.join(_FOR_STRESS)}")
        parts = self.history.parts
        values: dict[str, Any] = self.case.quantities()
        values |= {"C_1": self.restraint.larger, "C_2": self.restraint.smaller}
        values |= {"dT": parts.difference[:, None], "T_n": parts.remainder, "y": self.history.y}
        for formula in (place.curling, place.self_stress):
            values[formula.subject.name] = formula.evaluate(values)
        return np.asarray(place.total.evaluate(values))


INTERIOR = Place("interior", westergaard_formulas.INTERIOR_CURLING, formulas.SELF_STRESS, formulas.TOTAL_STRESS)
EDGE = Place("edge", westergaard_formulas.EDGE_CURLING, formulas.EDGE_SELF_STRESS, formulas.EDGE_TOTAL_STRESS)


class Day(Part):
    """A day after the first. What it leaves out is as on the first."""

    air_max: Annotated[float | None, AIR_MAX] = None
    air_min: Annotated[float | None, AIR_MIN] = None
    dew_point: Annotated[float | None, DEW_POINT] = None
    sunshine: Annotated[float | None, SUNSHINE] = None
    cloud_cover: Annotated[float | None, CLOUD] = None
    wind_speed: Annotated[float | None, WIND] = None

    def changes(self) -> dict[str, float]:
        given = {field.variable.name: value for _, field, _, value in self.walk({}) if isinstance(field, Measure)}
        if self.wind_speed is not None:
            given["h_c"] = float(formulas.FILM.evaluate(formulas.CONSTANTS, v=self.wind_speed))
        return given


class TemperatureCase(Case):
    headline = ("max_difference",)
    never_checks = ("wheels", "restraint of the slab's length", "moisture warping", "fatigue")
    checks_if_given = (("allowable_stress", "stress"),)

    thickness: Annotated[float, Measure(S.h, usual=(50, 2000), minimum=5, maximum=10_000)]
    conductivity: Annotated[float, Measure(S.lam, usual=(0.3, 5), minimum=0.01, maximum=500)]
    density: Annotated[float, Measure(S.rho, usual=(800, 4000), minimum=10)]
    specific_heat: Annotated[float, Measure(S.c_p, usual=(500, 2000), minimum=50)]
    ground_conductivity: Annotated[float | None, Measure(S.lam_g, usual=(0.02, 5), minimum=0.001, maximum=500)] = None
    ground_density: Annotated[float | None, Measure(S.rho_g, usual=(15, 3000), minimum=1)] = None
    ground_specific_heat: Annotated[float | None, Measure(S.c_g, usual=(500, 3000), minimum=50)] = None
    absorptivity: Annotated[float, Measure(S.a_s, minimum=0, maximum=1)]
    emissivity: Annotated[float, Measure(S.eps, minimum=0, maximum=1)]
    air_max: Annotated[float, AIR_MAX]
    air_min: Annotated[float, AIR_MIN]
    dew_point: Annotated[float, DEW_POINT]
    sunshine: Annotated[float, SUNSHINE]
    day_length: Annotated[float, Hours(S.t_d, minimum=1, maximum=24)] = 12.0
    warmest_time: Annotated[float, Hours(S.t_w, usual=(12, 18), minimum=0, maximum=24)] = 15.0
    cloud_cover: Annotated[float, CLOUD] = 0.0
    wind_speed: Annotated[float | None, WIND] = None
    convection_coefficient: Annotated[float | None, Measure(S.h_c, usual=(3, 80), minimum=0.5, maximum=1e4)] = None
    days: list[Day] = pydantic.Field(default=[], max_length=MAX_DAYS)
    modulus: Annotated[float | None, MODULUS] = None
    poisson: Annotated[float | None, POISSON] = None
    subgrade_reaction: Annotated[float | None, SUBGRADE_REACTION] = None
    length: Annotated[float | None, Measure(SLAB.L_x, usual=SLAB_SIZE)] = None
    width: Annotated[float | None, Measure(SLAB.L_y, usual=SLAB_SIZE)] = None
    thermal_expansion: Annotated[float | None, EXPANSION] = None
    allowable_stress: Annotated[float | None, ALLOWABLE_STRESS] = None

    def conflicts(self) -> Iterator[str]:
        yield from self.one_of("wind_speed", "convection_coefficient")
        yield from self.together("ground_conductivity", "ground_density", "ground_specific_heat")
        if self.allowable_stress is None:
            yield from self.together(*_FOR_STRESS)
        else:
            yield from self.needed("allowable_stress is given", *_FOR_STRESS)
        first = {"T_max": self.air_max, "T_min": self.air_min, "T_dew": self.dew_point}
        for number, day in enumerate([Day(), *self.days]):
            prefix, changes = f"days.{number}." if number else "", day.changes()
            air = first | changes
            if not number or first.keys() & changes:
                if air["T_min"] > air["T_max"]:
                    yield f"{prefix}air_min: is above air_max. Wanted: the lowest air temperature of the day"
                elif air["T_dew"] > air["T_max"]:
                    yield f"{prefix}dew_point: is above air_max, and air cannot be cooler than its dew point"
            if self.convection_coefficient is not None:
                yield from (prefix + fault for fault in day.unused("convection_coefficient is given", "wind_speed"))

    def work(self, record: Record) -> Temperatures:
        record.values |= formulas.CONSTANTS | {"omega": formulas.DAILY}
        history = self._conduction(record)
        _heat_balance(record, history)
        _parts(record, history)
        if self.modulus is None:
            return Temperatures(self, history)
        found = Temperatures(self, history, _curling(record, history))
        _stresses(record, found)
        if self.allowable_stress is not None:
            for place in (INTERIOR, EDGE):
                record.check(f"{place.name}_tension", self.allowable_stress, "MPa")
        return found

    def _conduction(self, record: Record) -> History:
        record.section("Conduction")
        record.apply(formulas.DIFFUSIVITY)
        record.apply(formulas.DAMPING_DEPTH, "damping_depth", "Damping depth of the daily wave")
        if self.wind_speed is not None:
            record.apply(formulas.FILM)
        if self.ground_conductivity is None:
            record.values |= {"lam_g": self.conductivity, "rho_g": self.density, "c_g": self.specific_heat}
            record.note("No ground is given, so it is taken to conduct and store heat as the slab does.")
        try:
            history = simulate(record.values, [day.changes() for day in self.days])
        except ValueError as error:
            raise CaseError(f"Conduction: {error}; check the sizes and units of the inputs") from None
        gap = history.column.error(record.values["h_c"])
        record.note(
            "The heat equation, $\\rho_c c_h\\,\\partial T/\\partial t = \\lambda_c\\,\\partial^2 T/\\partial z^2$, "
            "was solved "
            f"through the slab ({len(history.y) - 1} cells) and the ground, in steps of {24 * 60 // STEPS} minutes. "
            "The first day was repeated until it ended as it began"
            + (", and the listed days follow it. " if self.days else ". ")
            + "As a check, the same cells were run under a sine wave of air temperature, which has an exact "
            f"solution. The largest error was {100 * gap:.2f}% of the amplitude at the surface."
        )
        if gap > 0.01:
            record.doubt(Cause.RANGE, f"The solver is {gap:.1%} from the exact periodic solution for these materials.")
        if history.temperatures.min() < 0:
            record.warnings.append("The slab falls below freezing. Ice, snow and latent heat are not modelled.")
        return history


def _heat_balance(record: Record, history: History) -> None:
    step = int(history.parts.difference.argmax())
    record.section(
        "Heat balance at the surface",
        f"At {history.clock(step)}, when the linear part is greatest. Times are solar, and heat entering is positive.",
    )
    now = history.at(step)
    for formula in (formulas.SKY_EMISSIVITY, *formulas.FLUXES, formulas.SURFACE_FLUX):
        record.apply(formula, at=now)


def _parts(record: Record, history: History) -> None:
    parts, top = history.parts, history.temperatures[:, 0]
    day, night = steps = [int(parts.difference.argmax()), int(parts.difference.argmin())]
    record.section(
        "The three parts of the profile",
        "With $z_m$ measured down from the middle, the uniform part is the mean, $T_u = \\int T\\,dz_m/h$. The linear "
        "part has the same moment as the profile, so $\\Delta T = -12\\int T z_m\\,dz_m/h^2$. What is left, "
        "$T_n = T - T_u + \\Delta T\\,z_m/h$, has no mean and no moment.",
    )
    readings = {"Top": top, "Underside": history.temperatures[:, -1], "$T_u$": parts.uniform}
    scale = on_scale(record, 0)[1]
    record.note(
        columns(
            record,
            {
                "Time": [history.clock(step) for step in steps],
                **{name: (on_scale(record, values[steps])[0], scale) for name, values in readings.items()},
                "$\\Delta T$": (parts.difference[steps], "delta_degC"),
                "$T_n$, top": (parts.remainder[steps, 0], "delta_degC"),
                "$T_n$, underside": (parts.remainder[steps, -1], "delta_degC"),
            },
        )
    )
    for name, title, symbol, value in (
        ("max_surface_temperature", "Highest surface temperature", "T_{s}", top.max()),
        ("min_surface_temperature", "Lowest surface temperature", "T_{s}", top.min()),
        ("max_uniform_temperature", "Highest uniform part", "T_{u}", parts.uniform.max()),
        ("min_uniform_temperature", "Lowest uniform part", "T_{u}", parts.uniform.min()),
    ):
        record.results[name] = Result(title, symbol, float(on_scale(record, value)[0]), scale)
    record.result("max_difference", S.dT, parts.difference[day], f"Greatest linear part, at {history.clock(day)}")
    record.result("min_difference", S.dT, parts.difference[night], f"Least linear part, at {history.clock(night)}")
    record.values["dT"] = float(parts.difference[day])


def _curling(record: Record, history: History) -> Restraint:
    curling_stresses(record)
    night = {"dT": float(history.parts.difference.min())}
    for place in (INTERIOR, EDGE):
        record.apply(place.curling, f"night_{place.name}_stress", f"{place.curling.title} at night", at=night)
    return Restraint(record.values["C_1"], record.values["C_2"])


def _stresses(record: Record, found: Temperatures) -> None:
    history = found.history
    record.section(
        "With the self-balancing stress",
        "Curling stress is linear in depth, and the self-balancing stress adds to it. Every time and depth was "
        "searched.",
    )
    for place in (INTERIOR, EDGE):
        total = found.stresses(place)
        step, node = (int(index) for index in np.unravel_index(total.argmax(), total.shape))
        depth = record.text(1000 * history.column.depths[node], "mm", 3)
        where = {0: "at the top", len(history.y) - 1: "at the underside"}.get(node, f"{depth} below the top")
        record.note(f"The {place.name} tension is greatest {where}, at {history.clock(step)}.")
        now = {"dT": history.parts.difference[step], "T_n": history.parts.remainder[step, node], "y": history.y[node]}
        now[place.curling.subject.name] = record.apply(
            place.curling, title=f"{place.curling.title} at that time", at=now
        )
        now["sigma_n"] = record.apply(place.self_stress, at=now)
        record.apply(place.total, f"{place.name}_tension", f"{place.total.title}, all parts", at=now)
