"""The keys of an `esal` case, and its working."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

import numpy as np
import pydantic
from numpy.typing import NDArray

from ...core.errors import CaseError
from ...core.formula import Formula
from ...core.record import Record
from ...core.verdict import Cause
from ...display.listing import MOST_ROWS
from ...display.markdown import columns
from ...inputs.fields import Choice, Measure, Percentage
from ...inputs.pure import Yearly
from ...theory.axle_loads import formulas
from ...theory.axle_loads.formulas import KIP, METHODS, TESTED_LOADS, S, equivalence_factor
from ...theory.axle_loads.sources import HISTORY
from ..axles import MAX_GROUPS, TYPES, AxleGroup, AxleList, DailyAxle

EIGHTEEN_KIP = 18 * KIP
_KEYS = {
    "fourth-power": ("standard_load",),
    "aashto-flexible": ("structural_number", "terminal_serviceability"),
    "aashto-rigid": ("thickness", "terminal_serviceability"),
}
_SYMBOLS = {"standard_load": "L_s", "structural_number": "SN", "thickness": "D", "terminal_serviceability": "p_t"}
LIGHTEST_LORRY = 40.0  # kN an axle; a judgement. Loads in tonnes or kip, read as kN, stay below it
_STEADY = 1e-9  # a smaller growth is lost to rounding in (1 + r)**n - 1


class Esal(NamedTuple):
    """In kN and mm. `pavement` has what the method's factor needs besides the load; counts are daily."""

    method: str
    pavement: dict[str, float]
    standard_load: float
    groups: list[AxleGroup]
    factors: NDArray[np.float64]
    shares: NDArray[np.float64]
    design_axles: float

    def factor(self, axles: int, load: Any) -> Any:
        return equivalence_factor(self.method, self.pavement, m=axles, L=load)


class EsalCase(AxleList):
    headline = ("design_axles",)
    never_checks = ("any pavement", "the forecast of traffic", "tyre pressure, wander and dynamic load")

    axles: list[DailyAxle] = pydantic.Field([], min_length=1, max_length=MAX_GROUPS)
    growth_rate: Annotated[float, Yearly(S.r, usual=(0, 0.1), minimum=-0.2, maximum=0.2)]
    design_life: Annotated[float, Measure(S.T, usual=(1, 60), minimum=0.01, maximum=200)]
    direction_share: Annotated[float, Percentage(S.f_d, usual=(0.3, 1), minimum=0.01)]
    lane_share: Annotated[float, Percentage(S.f_l, usual=(0.3, 1), minimum=0.01)]
    method: Annotated[str, Choice("method of the equivalence factors", tuple(METHODS))]
    standard_load: Annotated[float | None, Measure(S.L_s, usual=(40, 140), minimum=1, maximum=1000)] = None
    structural_number: Annotated[float | None, Measure(S.SN, usual=(1, 10), maximum=20)] = None
    thickness: Annotated[float | None, Measure(S.D, usual=(100, 500), minimum=25, maximum=2000)] = None
    terminal_serviceability: Annotated[float | None, Measure(S.p_t, minimum=1.5, maximum=4)] = None

    def idle(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        yield f"the method is {self.method}", tuple(key for key in _SYMBOLS if key not in _KEYS[self.method])

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        yield from self.needed(f"the method is {self.method}", *_KEYS[self.method])

    @property
    def standard_load_kN(self) -> float:
        return self.standard_load or EIGHTEEN_KIP

    def groups(self, record: Record | None = None) -> list[AxleGroup]:
        groups = super().groups(record)
        heaviest = max(group.load_kN / group.axles for group in groups if group.count)
        if record and heaviest < LIGHTEST_LORRY:
            record.doubt(
                Cause.UNIT,
                f"{self.spectrum_key}: no axle carries more than {record.text(heaviest, 'kN', 3)}, so no laden lorry "
                "is counted. Are the loads in tonnes or kip, or those of one wheel?",
            )
        return groups

    def count(self, **structure: float | None) -> float:
        """The design axles, with any of the pavement's keys changed."""
        groups = self.passes()
        count = float(self._factors(groups, self._pavement(**structure)) @ [group.count for group in groups])
        if not math.isfinite(count):
            raise CaseError(f"method: {self.method} has no factors for this design's {' and '.join(structure)}")
        return count

    def passes(self, record: Record | None = None) -> list[AxleGroup]:
        """The axles with their counts over the design life, in the design lane."""
        groups = self.groups(record)
        values = self._lane() | {"G": self._growth.evaluate(self._lane())}
        counts = formulas.PASSES.evaluate(values, q=np.array([group.count for group in groups]))
        if record:
            self._work_growth(record)
            commonest = max(groups, key=lambda group: group.count)
            title = f"Passes of the commonest group, the {_name(record, commonest)}"
            record.apply(formulas.PASSES, title=title, at={"q": commonest.count})
            record.note(columns(record, _listed(groups) | {"In the design life, $n_i$": (counts, "")}, along="Load"))
        return [AxleGroup(group.axles, group.load_kN, float(n)) for group, n in zip(groups, counts, strict=True)]

    def work(self, record: Record) -> Esal:
        groups, pavement = self.groups(record), self._pavement()
        factors = self._factors(groups, pavement)
        daily = factors * [group.count for group in groups]
        shares = daily / daily.sum()
        self._work_factor(record, groups[int(shares.argmax())])
        record.values["w"] = float(daily.sum())
        damage: dict[str, Any] = {
            r"Factor, $F_{\mathrm{eq}}$": (factors, ""),
            r"$n_{\mathrm{day}}F_{\mathrm{eq}}$": (daily, ""),
            "Share of damage": (100 * shares, "percent"),
        }
        if len(groups) <= MOST_ROWS:
            damage["Share of damage"] = [_percent(share) for share in shares]
        record.section(
            "Standard axles a day",
            "By Miner's sum the groups add, each counted as often as its factor says.",
            columns(record, _listed(groups) | damage, along="Load"),
            rf"The sum of $n_{{\mathrm{{day}}}}F_{{\mathrm{{eq}}}}$ is $W_{{\mathrm{{day}}}}$ = "
            f"{record.text(daily.sum(), '')}.",
        )
        self._work_growth(record)
        total = record.apply(formulas.DESIGN_AXLES, "design_axles")
        record.result("daily_standard_axles", S.w, float(daily.sum()))
        record.result("equivalence_factor", S.F, factors)
        record.result("damage_share", S.s_i, shares)
        self._against_the_road_test(record, groups, shares)
        return Esal(self.method, pavement, self.standard_load_kN, groups, factors, shares, total)

    def _work_factor(self, record: Record, worst: AxleGroup) -> None:
        pavement = {
            "fourth-power": "The fourth power is a rule of thumb, the same for every pavement. Each axle of a group "
            "counts apart, with an equal share of the load.",
            "aashto-flexible": "The factors are AASHTO's for asphalt.",
            "aashto-rigid": "The factors are AASHTO's for concrete.",
        }[self.method]
        record.section(
            "Equivalence factors",
            f"{pavement} The standard axle carries {record.text(self.standard_load_kN, 'kN')}. The working is for "
            f"the group that does most damage, the {_name(record, worst)}, which has $n_a = {worst.axles}$.",
        )
        record.values |= {"L": worst.load_kN, "m": worst.axles, "L_kip": KIP}
        for formula in METHODS[self.method]:
            record.apply(formula)

    def _against_the_road_test(self, record: Record, groups: list[AxleGroup], shares: NDArray[np.float64]) -> None:
        """Distance from the tests is no doubt: no source at hand limits the loads that the methods may be used for."""
        beyond = float(shares[[_untested(group) for group in groups]].sum())
        single, tandem = (" to ".join(record.text(load, "kN", 3) for load in TESTED_LOADS[m]) for m in (1, 2))
        finding = f"Tridems and loads heavier than the Road Test's do {_percent(beyond)} of the damage."
        rule = self.method == "fourth-power"
        record.cite(HISTORY)
        record.section(
            "Distance from the tests",
            f"{'The fourth power roughly sums up' if rule else 'The factors are fitted to'} the AASHO Road Test: two "
            f"years of traffic at one site in Illinois, from 1958 to 1960. Its single axles carried {single} and its "
            f"tandems {tandem}; the heaviest single and the lightest tandem are unconfirmed. The Guide added "
            "tridems in 1986. "
            + (finding if beyond else "No group of this case is a tridem, or heavier than those tested.")
            + ("" if rule else " The Guide was read at second hand."),
        )
        if beyond > 0.5:
            record.warnings.append(f"{finding} Their factors are extrapolated.")

    def _lane(self) -> dict[str, float]:
        return {"r": self.growth_rate, "n": self.design_life, "f_d": self.direction_share, "f_l": self.lane_share}

    @property
    def _growth(self) -> Formula:
        return formulas.GROWTH if abs(self.growth_rate) > _STEADY else formulas.NO_GROWTH

    def _work_growth(self, record: Record) -> None:
        record.values |= self._lane()
        record.section(
            "Growth and the design lane",
            f"The counts are those of the first year. They grow by {100 * self.growth_rate:g}% a year for "
            f"{record.text(self.design_life, 'year')}. Of them {100 * self.direction_share:g}% go in the design "
            f"direction, and {100 * self.lane_share:g}% of those use the design lane.",
        )
        record.apply(self._growth, "growth_factor")
        if self.growth_rate < 0:
            record.doubt(Cause.UNIT, "growth_rate: is negative, so the traffic is taken to shrink; check the sign.")

    def _pavement(self, **structure: float | None) -> dict[str, float]:
        if unknown := structure.keys() - _SYMBOLS.keys():
            raise TypeError(f"no factor depends on {', '.join(unknown)}")
        return {_SYMBOLS[key]: structure.get(key) or getattr(self, key) for key in _KEYS[self.method]}

    def _factors(self, groups: list[AxleGroup], pavement: dict[str, float]) -> NDArray[np.float64]:
        axles, loads, _ = np.array(groups).T
        return np.asarray(equivalence_factor(self.method, pavement, m=axles, L=loads))


def _name(record: Record, group: AxleGroup) -> str:
    return f"{TYPES[group.axles - 1]} of {record.text(group.load_kN, 'kN')}"


def _untested(group: AxleGroup) -> bool:
    return group.axles not in TESTED_LOADS or group.load_kN > TESTED_LOADS[group.axles][1] * (1 + 1e-9)


def _percent(share: float) -> str:
    return f"{share:.1%}" if share >= 0.001 or not share else "under 0.1%"


def _listed(groups: list[AxleGroup]) -> dict[str, Any]:
    axles, loads, counts = zip(*groups, strict=True)
    return {
        "Type": [TYPES[m - 1] for m in axles],
        "Load": (loads, "kN"),
        r"Passes a day, $n_{\mathrm{day}}$": (counts, ""),
    }
