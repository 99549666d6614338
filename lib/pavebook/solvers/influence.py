"""An axle train on the influence lines of a simple span. Every extreme is exact: nothing is stepped along."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .arguments import finite, matching, positive, row, single, whole, within

__all__ = ["Placing", "Train", "convoy_moments", "greatest_moment", "moment_line"]


class Train(NamedTuple):
    """Axle loads, and their positions from left to right about any origin.

    Any one set of units. Loads act downward and are above 0.
    """

    loads: np.ndarray
    offsets: np.ndarray

    @classmethod
    def of(cls, loads: Any, spacings: Any) -> "Train":
        """A train heading right, from its loads and the gaps between them, the leading axle first.

        Loads are above 0. There is one spacing fewer, and none is negative.
        """
        loads, spacings = row("loads", positive("loads", loads)), within("spacings", spacings, 0)
        if spacings.shape != (len(loads) - 1,):
            raise ValueError(f"spacings must be a list of {len(loads) - 1}, one fewer than the loads")
        return cls(loads, -np.concatenate([[0.0], np.cumsum(spacings)]))

    def turned(self) -> "Train":
        """The same train, heading the other way."""
        return Train(self.loads, -self.offsets)

    def placed(self, axle: int, x: Any) -> np.ndarray:
        """Where every axle is when `axle` is at `x`."""
        return np.asarray(np.asarray(x)[..., None] + (self.offsets - self.offsets[axle]))


class Placing(NamedTuple):
    """`axle` of `train` stands over the section `x`, and causes `value` there."""

    value: float
    x: float
    axle: int
    train: Train

    @property
    def positions(self) -> np.ndarray:
        return self.train.placed(self.axle, self.x)


def moment_line(span: float, x: Any, at: Any) -> np.ndarray:
    """The moment at `x` from a unit load `at` a point, which may be off the span.

    `x` and `at` run from the left support and broadcast together. `x` is on the span, which is above 0. The result
    is a length in their unit, positive for sagging under a downward load.
    """
    _check_span(span)
    x, at = within("x", x, 0, span * (1 + 1e-12)), finite("at", at)
    matching(x=x, at=at)
    return _moment_line(span, x, at)


def _moment_line(span: float, x: Any, at: Any) -> np.ndarray:
    return np.asarray(np.maximum(np.minimum(at * (span - x), x * (span - at)), 0) / span)


def shear_line(span: float, x: Any, at: Any, side: int = 1) -> np.ndarray:
    """The shear at `x` from a unit load. One exactly at `x` counts as just to its right, or left if `side` is -1."""
    left = at < x if side > 0 else at <= x
    return np.where((at >= 0) & (at <= span), 1 - at / span - left, 0.0)


def envelopes(span: float, trains: list[Train], x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The greatest moment, and the greatest and least shear, at each `x`.

    An influence line has its only peak at the section, so each extreme has an axle standing there.
    """
    moment, high, low = np.zeros((3, len(x)))
    for train in trains:
        for axle in range(len(train.loads)):
            at = train.placed(axle, x)
            moment = np.maximum(moment, _moment_line(span, x[:, None], at) @ train.loads)
            high = np.maximum(high, shear_line(span, x[:, None], at) @ train.loads)
            low = np.minimum(low, shear_line(span, x[:, None], at, -1) @ train.loads)
    return moment, high, low


def greatest_moment(span: float, train: Train, uniform: float = 0.0) -> Placing:
    """The greatest moment anywhere, with a `uniform` load on the whole span. It is the same in both directions.

    Any one set of units. `span` is above 0, and `uniform` is a downward force per length, not negative. Sagging is
    positive, and `x` runs from the left support.
    """
    _check_span(span)
    single(uniform=uniform)
    within("uniform", uniform, 0)
    train = _checked("train", train)
    return max(_moment_peaks(span, train, uniform), key=lambda placing: placing.value)


def greatest_reaction(span: float, train: Train) -> Placing:
    """The greatest reaction at either support, which is also the greatest shear anywhere."""
    placings = (
        Placing(abs(float(shear_line(span, x, train.placed(axle, x), side) @ train.loads)), x, axle, train)
        for x, side in ((0.0, 1), (span, -1))
        for axle in range(len(train.loads))
    )
    return max(placings, key=lambda placing: placing.value)


def convoy_moments(
    span: float,
    vehicle: Train,
    *,
    vehicles: int,
    trials: int,
    least_gap: float,
    mean_gap: float,
    scatter: float,
    seed: int = 0,
) -> np.ndarray:
    """The greatest midspan moment from each of `trials` random convoys, by Monte Carlo simulation.

    Clear gaps are exponential above `least_gap`. Each vehicle's weight is lognormal about that of
    `vehicle`, with `scatter` as its coefficient of variation.

    Any one set of units, with sagging positive. `span` is above 0, `mean_gap` ≥ `least_gap` ≥ 0 and `scatter` ≥ 0.
    A convoy has `vehicles` vehicles, and the same `seed` gives the same convoys.
    """
    _check_span(span)
    vehicle = _checked("vehicle", vehicle)
    whole("vehicles", vehicles)
    whole("trials", trials)
    single(least_gap=least_gap, mean_gap=mean_gap, scatter=scatter)
    within("least_gap", least_gap, 0)
    within("mean_gap", mean_gap, least_gap)
    within("scatter", scatter, 0)
    if not isinstance(seed, int | np.integer) or seed < 0:
        raise ValueError(f"seed must be a whole number from 0 up, not {seed!r:.40}")
    generator, spread = np.random.default_rng(seed), np.sqrt(np.log1p(scatter**2))
    found = np.empty(trials)
    for trial in range(trials):
        gaps = least_gap + generator.exponential(mean_gap - least_gap, vehicles)
        weights = generator.lognormal(-(spread**2) / 2, spread, vehicles)
        offsets = (vehicle.offsets - np.cumsum(gaps + np.ptp(vehicle.offsets))[:, None]).ravel()
        at = span / 2 + offsets - offsets[:, None]
        found[trial] = (_moment_line(span, span / 2, at) @ np.outer(weights, vehicle.loads).ravel()).max()
    return found


def _check_span(span: float) -> None:
    single(span=span)
    positive("span", span)


def _checked(name: str, train: Train) -> Train:
    loads, offsets = positive(f"{name}.loads", train.loads), finite(f"{name}.offsets", train.offsets)
    if offsets.shape != row(f"{name}.loads", loads).shape:
        raise ValueError(f"{name}.offsets must have a position for each of the {len(loads)} loads")
    return Train(loads, offsets)


def _moment_peaks(span: float, train: Train, uniform: float) -> Iterator[Placing]:
    """Under each axle the moment is a chain of parabolas, with a new one whenever an axle enters or leaves."""
    for axle in range(len(train.loads)):
        offsets = train.placed(axle, 0.0)
        breaks = np.unique(np.clip([*-offsets, *(span - offsets)], 0, span))
        middles = train.placed(axle, (breaks[1:] + breaks[:-1]) / 2)
        acting = train.loads * ((middles > 0) & (middles < span))
        x = np.clip(span / 2 - acting @ offsets / (2 * acting.sum(axis=1) + uniform * span), breaks[:-1], breaks[1:])
        moments = _moment_line(span, x[:, None], train.placed(axle, x)) @ train.loads + uniform * x * (span - x) / 2
        yield Placing(float(moments.max()), float(x[moments.argmax()]), axle, train)
