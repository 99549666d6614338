"""Layers whose moduli are fitted to deflection basins, and how far such a fit is to be trusted."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from ..core.symbols import Variable
from ..inputs.fields import Measure
from ..solvers.backcalculation import Fit
from ..solvers.layered.basins import Section
from .layers import MODULUS, Course, stack_conflicts

SOFTEST, STIFFEST = 5.0, 100_000.0  # MPa; the bounds unless a layer gives its own
MAX_SENSORS, MAX_UNKNOWNS = 100, 8
POOR_FIT, POORLY_KNOWN = 0.03, 1.5

ERROR = Variable("e", "error of a reading, as a standard deviation", "percent", 1, r"e_{\mathrm{read}}")
FACTOR = Variable("f", "factor within which each modulus is known", latex="f_{E}")
READING_ERROR = Measure(ERROR, maximum=50)


class FittedLayer(Course):
    modulus: Annotated[
        float | None, replace(MODULUS, variable=Variable("E", "modulus, if it is known", "MPa", 300))
    ] = None
    min_modulus: Annotated[
        float | None, replace(MODULUS, variable=Variable("E_min", "least modulus", "MPa", 50, r"E_{\min}"))
    ] = None
    max_modulus: Annotated[
        float | None, replace(MODULUS, variable=Variable("E_max", "greatest modulus", "MPa", 900, r"E_{\max}"))
    ] = None

    @property
    def bounds(self) -> tuple[float, float]:
        return self.modulus or self.min_modulus or SOFTEST, self.modulus or self.max_modulus or STIFFEST


def unknowns(layers: Sequence[FittedLayer]) -> int:
    return sum(not layer.modulus for layer in layers)


def layer_conflicts(layers: Sequence[FittedLayer]) -> Iterator[str]:
    yield from stack_conflicts(layers)
    for number, layer in enumerate(layers, 1):
        if layer.modulus:
            yield from (
                f"layers.{number}.{fault}" for fault in layer.unused("modulus is given", "min_modulus", "max_modulus")
            )
        elif layer.bounds[0] >= layer.bounds[1]:
            yield "layers.{}.min_modulus: {:g} MPa is not below the max_modulus of {:g} MPa".format(
                number, *layer.bounds
            )


def count_conflicts(layers: Sequence[FittedLayer], offsets: int, key: str) -> Iterator[str]:
    """`offsets` is the number of different ones, and `key` is the key that gave them."""
    if unknowns(layers) > min(offsets, MAX_UNKNOWNS):
        yield (
            f"{key}: {offsets} offset(s) cannot determine {unknowns(layers)} moduli, and the limit is {MAX_UNKNOWNS}; "
            "give the modulus of some layers"
        )


def section_of(layers: Sequence[FittedLayer]) -> Section:
    """The stack as the fit takes it."""
    finite = layers[:-1]
    return Section(
        np.array([layer.thickness for layer in finite], float),
        np.array([layer.poisson for layer in layers], float),
        np.array([layer.spring_compliance for layer in finite], float),
        np.array([layer.slip or 0 for layer in finite], float),
        *np.array([layer.bounds for layer in layers], float).T,
    )


def rises(offsets: np.ndarray, measured: np.ndarray, share: float = 0, least: float = 0) -> list[float]:
    """The offsets whose deflection exceeds one nearer the plate, by more than `share` of it plus `least`.

    A missing reading is NaN.
    """
    order = np.lexsort((-measured, offsets))
    lowest = np.fmin.accumulate(measured[order])
    return list(offsets[order][measured[order] > lowest * (1 + share) + least])


class Judgement(NamedTuple):
    """How far a fit is to be trusted. Each array has an entry per layer."""

    error: float  # of a reading, as a fraction: the stated error or the scatter, whichever is larger
    factors: np.ndarray  # two standard deviations of each modulus, as a factor
    at_bound: np.ndarray
    poorly_known: np.ndarray  # and not at a bound
    poor_fit: bool
    rival: Fit | None  # other moduli that fit about as well


def judge(fits: Sequence[Fit], section: Section, readings: int, reading_error: float) -> Judgement:
    """`fits` are one basin's minima, best first, from so many `readings`. `reading_error` is in percent."""
    best, free = fits[0], section.low < section.high
    spare = readings - int(free.sum())
    error = max(reading_error / 100, best.misfit * np.sqrt(readings / spare) if spare else 0)
    factors = np.exp(np.minimum(2 * error * best.spread, np.log(1000)))
    at_bound = free & (np.abs([section.low, section.high] - best.moduli) <= 1e-3 * best.moduli).any(0)
    rivals = (
        other
        for other in fits[1:]
        if (np.abs(np.log(other.moduli / best.moduli)) > np.log(np.maximum(factors, POORLY_KNOWN))).any()
        and readings * (other.misfit**2 - best.misfit**2) < 4 * error**2
    )
    poorly_known = ~at_bound & (factors > POORLY_KNOWN)
    return Judgement(float(error), factors, at_bound, poorly_known, best.misfit > POOR_FIT, next(rivals, None))
