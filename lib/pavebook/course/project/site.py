"""A student's site: what the sheet tells of it, its hidden truth, and the two files that are simulated from that."""

import random
from collections.abc import Mapping
from itertools import accumulate, permutations
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ...core.questions import Given
from ...core.symbols import Variable
from ...solvers.layered.basins import Basins, Section

AXLES, SURVEY = "simulated-axles.csv", "simulated-survey.csv"
SPACING = 50  # m
POISSON = (0.35, 0.35, 0.4)  # of asphalt, granular layers and subgrade, old or new
HEAVIEST_SINGLE = 120  # kN

_OFFSETS = (0, 200, 300, 450, 600, 900, 1200, 1500, 1800)  # mm
_PLATE, _DROPS = 150, 3
_SOILS = tuple(permutations((1, 1.55, 2.3)))  # each stretch's subgrade, over the weakest
_SCATTER = (0.08, 0.08, 0.06)  # of each layer's modulus from station to station
_NOISE = 0.007  # of a reading
# Type, load in kN, and passes for each lorry.
_SPECTRUM = (
    ("single", 20, 2.0), ("single", 40, 0.6), ("single", 60, 0.55), ("single", 80, 0.25), ("single", 100, 0.09),
    ("single", HEAVIEST_SINGLE, 0.02), ("tandem", 100, 0.2), ("tandem", 140, 0.2), ("tandem", 180, 0.08),
    ("tandem", 210, 0.015),
)  # fmt: skip


def _given(name: str, unit: str, usual: str, spread: float, step: float) -> Given:
    return Given(Variable(name, name.replace("_", " "), unit), f"{usual} {unit}".strip(), spread, step)


GIVEN = (
    _given("site", "", "500000", 400_000, 1),
    _given("old_asphalt", "mm", "160", 20, 10),
    _given("old_base", "mm", "280", 30, 10),
    Given(Variable("growth", "yearly growth of traffic", "percent"), "3 %", among=("2 %", "2.5 %", "3 %", "3.5 %")),
    Given(Variable("direction", "share in the design direction", "percent"), "55 %", among=("50 %", "55 %", "60 %")),
    Given(Variable("reliability", "reliability", "percent"), "90 %", among=("85 %", "90 %", "95 %")),
    _given("mix_modulus", "MPa", "3300", 300, 100),
    _given("flexural_strength", "MPa", "4.5", 0.3, 0.1),
    _given("temperature_drop", "delta_degC", "30", 5, 1)._replace(text="30 °C"),
    _given("asphalt_price", "", "220", 30, 5),
    _given("concrete_price", "", "230", 30, 5),
    # No text names the rest, so they stay hidden.
    _given("lorries", "", "1100", 400, 10),
    _given("true_asphalt", "MPa", "3000", 600, 100),
    _given("true_base", "MPa", "320", 40, 10),
    _given("true_subgrade", "MPa", "78", 16, 1),
    Given(Variable("soils", "order of the soils"), "2", among=tuple(map(str, range(len(_SOILS))))),
    *(_given(f"stations_{number}", "", "13", 3, 1) for number in (1, 2, 3)),
)

TOLD = """\
| Of the site | Value |
|:--|:--|
| Number, which both data files carry | @site |
| Existing asphalt, from cores | @old_asphalt |
| Existing granular base, from cores | @old_base |
| Yearly growth of traffic | @growth |
| Share of the traffic in the design direction | @direction |
| Reliability | @reliability |
| Modulus of the new asphalt, effective over the year | @mix_modulus |
| Mean flexural strength of the concrete | @flexural_strength |
| Fall in the slab's temperature after placing | @temperature_drop |
| Price of asphalt, a cubic metre | @asphalt_price |
| Price of concrete, a cubic metre | @concrete_price |"""


class Site(NamedTuple):
    """The values of `GIVEN`, in their variables' units."""

    site: float
    old_asphalt: float
    old_base: float
    growth: float
    direction: float
    reliability: float
    mix_modulus: float
    flexural_strength: float
    temperature_drop: float
    asphalt_price: float
    concrete_price: float
    lorries: float
    true_asphalt: float
    true_base: float
    true_subgrade: float
    soils: float
    stations_1: float
    stations_2: float
    stations_3: float

    @classmethod
    def of(cls, values: Mapping[str, float]) -> "Site":
        return cls(*(round(values[name], 9) for name in cls._fields))

    @property
    def counts(self) -> list[int]:
        return [int(self.stations_1), int(self.stations_2), int(self.stations_3)]

    @property
    def starts(self) -> list[int]:
        """The chainage of each stretch's first station."""
        return [SPACING * count for count in accumulate(self.counts[:-1], initial=0)]

    @property
    def subgrades(self) -> list[float]:
        return [self.true_subgrade * ratio for ratio in _SOILS[int(self.soils)]]

    @property
    def faults(self) -> tuple[int, int]:
        """The chainages of the dead sensor and of the rising basin. They keep clear of the ends of their stretches."""
        generator = self._generator("faults")
        stretches = sorted(zip(self.starts, self.counts, strict=True), key=lambda _: generator.random())
        dead, rising = (start + SPACING * (2 + int(generator.random() * (n - 4))) for start, n in stretches[:2])
        return dead, rising

    def files(self) -> dict[str, bytes]:
        return {AXLES: self._axles(), SURVEY: self._survey()}

    def _generator(self, purpose: str) -> random.Random:
        return random.Random(f"{purpose}/{self.site:g}/{self.lorries:g}/{self.true_subgrade:g}")

    def _table(self, what: str, header: str, rows: list[str]) -> bytes:
        return "\n".join([f"# Simulated {what} of site {self.site:g}. Not a real road.", header, *rows, ""]).encode()

    def _axles(self) -> bytes:
        passes = self.lorries * _scattered(self._generator("axles"), 0.12, len(_SPECTRUM))
        rows = [f"{kind},{load},{n * share:.0f}" for (kind, load, share), n in zip(_SPECTRUM, passes, strict=True)]
        return self._table("axle count", "type,load [kN],daily_count", rows)

    def _survey(self) -> bytes:
        generator, (dead, rising) = self._generator("survey"), self.faults
        moduli = np.repeat([[self.true_asphalt, self.true_base, soil] for soil in self.subgrades], self.counts, axis=0)
        moduli = moduli * np.transpose([_scattered(generator, share, len(moduli)) for share in _SCATTER])
        thickness, bonded = np.array([self.old_asphalt, self.old_base]), np.zeros(2)
        section = Section(thickness, np.array(POISSON), bonded, bonded, moduli.min(0), moduli.max(0))
        rows = []
        for number, basin in enumerate(Basins(section, _PLATE, np.array(_OFFSETS)).deflections(moduli)):
            chainage = number * SPACING
            if chainage == dead:
                basin[_OFFSETS.index(600)] = 0
            if chainage == rising:  # as from a sensor that sits on a loose stone
                basin[_OFFSETS.index(450)] = 1.25 * basin[_OFFSETS.index(300)]
            for load in np.round(50 * _scattered(generator, 0.02, _DROPS), 1):
                microns = 1e6 * load * basin * _scattered(generator, _NOISE, len(basin))
                rows.append(",".join([str(chainage), str(_PLATE), *(f"{value:.1f}" for value in (load, *microns))]))
        header = ",".join(["Station (m),Plate radius (mm),Load (kN)", *(f"D{offset} (um)" for offset in _OFFSETS)])
        return self._table("falling weight survey", header, rows)


def _scattered(generator: random.Random, share: float, count: int) -> np.ndarray:
    """Lognormal factors. Of a generator's methods, only `random` is the same in every Python."""
    return np.exp([NormalDist(0, share).inv_cdf(0.001 + 0.998 * generator.random()) for _ in range(count)])
