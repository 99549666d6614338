"""Traffic as the design kinds take it: a spectrum, a number of standard axles, or the path of an `esal` case."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, ClassVar, NamedTuple, Protocol, cast

import pydantic

from ..core.errors import CaseError
from ..core.record import Record, Section
from ..core.repeats import folded
from ..core.symbols import Variable
from ..core.verdict import Cause
from ..display.markdown import escape
from ..inputs.fields import CaseFile, Choice, File, Measure, MeasureOrCase
from ..inputs.items import read_items
from ..inputs.model import Case, Part
from ..inputs.pure import Tally
from ..theory.axle_loads.formulas import S
from .cases import chained, unusual_warning

MAX_GROUPS = 500
TYPES = ("single", "tandem", "tridem")  # of one, two and three axles
LIGHTEST, HEAVIEST = 4.0, 450.0  # kN, the usual range of a group on a road
AXLE_LOAD = Measure(S.L, usual=(LIGHTEST, HEAVIEST), minimum=0.5, maximum=3000)

_MOST = 1e12


@dataclass(frozen=True)
class _DesignCount(MeasureOrCase, Tally):
    """The traffic of a design life, or the `esal` case that counts it."""


@dataclass(frozen=True)
class _StandardAxles(_DesignCount):
    things: str = "esals?|(?:standard )?axles|passes|回|軸"

    def plain(self, text: str) -> str:
        return super().plain(re.sub(r"(?i)msa$", "million", text))  # million standard axles


# To list either under the kind's own symbol: dataclasses.replace(DESIGN_AXLES, variable=...).
DESIGN_AXLES = _StandardAxles(
    Variable("W_design", "standard axles in the design life", "", 5e6, latex="W"), minimum=1, maximum=_MOST, kind="esal"
)
DESIGN_WHEELS = _DesignCount(
    Variable("N_design", "49 kN wheels in the design life", "", 1e6, "N_{49}"),
    minimum=1,
    maximum=_MOST,
    things="wheels|passes|回|輪",
    kind="esal",
)

_SAME_LOAD = 0.005  # 80 kN, 18 kip and 8.2 tf are one standard axle
FEWEST = 1000  # a smaller count was most likely meant in millions or thousands


class AxleGroup(NamedTuple):
    """`axles` is 1, 2 or 3, and `load_kN` is on them all together."""

    axles: int
    load_kN: float
    count: float  # type: ignore[assignment]  # it hides the tuple's method


class _Daily(Tally):
    """A count that may say that it is daily, as a table's heading often does."""

    def plain(self, text: str) -> str:
        return super().plain(re.sub(r"(?i)( 1)? ?(/|per) ?(day|d|日)$", "", text))


class _Axle(Part):
    counted_in: ClassVar[str]

    type: Annotated[str, Choice("type of axle group", TYPES)]
    load: Annotated[float, AXLE_LOAD]

    def group(self) -> AxleGroup:
        return AxleGroup(TYPES.index(self.type) + 1, self.load, getattr(self, self.counted_in))


class Axle(_Axle):
    counted_in = "count"
    count: Annotated[float, Tally(S.n_i, minimum=0, maximum=1e12)]


class DailyAxle(_Axle):
    counted_in = "daily_count"
    daily_count: Annotated[float, _Daily(S.q, minimum=0, maximum=1e6)]


class Traffic(Protocol):
    """What the other kinds ask of an `esal` case."""

    method: str

    @property
    def standard_load_kN(self) -> float: ...

    def count(self, **structure: float | None) -> float: ...

    def passes(self, record: Record | None = None) -> list[AxleGroup]: ...


class AxleList(Case):
    """A case whose axles are listed in it, or in a table. A subclass gives the type of the items."""

    ways: ClassVar[tuple[str, ...]] = ("axles", "axle_table")

    axles: Sequence[_Axle] = ()
    axle_table: Annotated[str | None, File("table of axles, as CSV or xlsx")] = None

    @property
    def spectrum_key(self) -> str:
        """The key that the axles came from, for a fault to name."""
        return next(key for key in self.ways if getattr(self, key))

    def conflicts(self) -> Iterator[str]:
        yield from super().conflicts()
        yield from self.one_of(*self.ways)

    def groups(self, record: Record | None = None) -> list[AxleGroup]:
        """The axles as given. With a `record`, a table's unusual loads are doubted in it."""
        if self.axle_table is None:
            groups = [axle.group() for axle in self.axles]
        else:
            rows, notices = self.read_file("axle_table", self._read_table)
            groups = list(rows.values())
            if record:
                record.warnings += [f"axle_table: {self.axle_table}: {notice}." for notice in notices]
                self._doubt_loads(record, rows)
        if not any(group.count for group in groups):
            raise CaseError(
                f"{'axle_table' if self.axle_table else 'axles'}: every count is zero, so there is no traffic"
            )
        return groups

    def _read_table(self, path: Path) -> tuple[dict[int, AxleGroup], list[str]]:
        if DESIGN_AXLES.names_file(path.name):
            other = ". Give an esal case as traffic" if "traffic" in self.ways else ""
            raise CaseError(f"is a case file, not a table. Wanted: a CSV or xlsx file{other}")
        model = cast(type[_Axle], self.item_model("axles"))
        wanted = f"the headings 'type', 'load [kN]' and '{model.counted_in}'"
        axles, notices = read_items(path, model, wanted, MAX_GROUPS)
        rows = {number: axle.group() for number, axle in axles.items()}
        *above, last = rows.values()
        sums = sum(row.load_kN for row in above), sum(row.count for row in above)
        if len(above) > 2 and all(map(math.isclose, sums, (last.load_kN, last.count))):
            raise CaseError(f"{path}, row {max(rows)}: its load and count are the totals of the rows above; remove it")
        return rows, notices

    def _doubt_loads(self, record: Record, rows: dict[int, AxleGroup]) -> None:
        unusual = [number for number, row in rows.items() if row.count and not LIGHTEST <= row.load_kN <= HEAVIEST]
        if unusual:
            load, low, high = (record.text(kN, "kN", 3) for kN in (rows[unusual[0]].load_kN, LIGHTEST, HEAVIEST))
            others = f", as are {len(unusual) - 1} more" if unusual[1:] else ""
            place = f"axle_table: {self.axle_table}, row {unusual[0]}"
            record.doubt(Cause.UNIT, f"{place}: {load} is outside the usual {low} to {high}{others}; check the unit.")


class Spectrum(AxleList):
    """The axles of the whole design life in the design lane: `class MyCase(Spectrum)`."""

    ways = ("axles", "axle_table", "traffic")

    axles: list[Axle] = pydantic.Field([], min_length=1, max_length=MAX_GROUPS)
    traffic: Annotated[str | None, CaseFile("case that counts the traffic", kind="esal")] = None

    def groups(self, record: Record | None = None) -> list[AxleGroup]:
        """Give the `record` once, so that it shows a chained case's working and has the doubts about its inputs."""
        if self.traffic is None:
            return super().groups(record)
        traffic = _traffic(self, "traffic")
        with self.blaming("traffic"):
            if record is None:
                return traffic.passes()
            inner: Record = Record("esal", record.system)
            groups = traffic.passes(inner)
        _take_in(record, self, "traffic", inner)
        return groups


def design_count(
    record: Record, case: Case, key: str, method: Sequence[str], standard_load_kN: float, **structure: float | None
) -> float:
    """The number that `key` holds, or that its `esal` case comes to. That case's working then opens the record's.

    `method` names the ways of counting that suit the design. The count is always the chained case's own, so that a
    required size does not move when it is typed back; what the design's `structure` would make of it is only noted.
    """
    given = getattr(case, key)
    if not isinstance(given, str):
        if given < FEWEST:
            reason = f"{key}: {given:g} is very few for a whole design life. For millions, write {given:g}e6."
            record.doubt(Cause.UNIT, reason)
        return float(given)
    traffic, loaded = _traffic(case, key), chained(case, key)
    with case.blaming(key):
        inner, _ = loaded.worked(record.system)
        count = float(inner.value_of("design_axles", ""))
        if count < 1:
            raise CaseError("comes to less than one standard axle in the whole design life; check its loads and counts")
        if count > _MOST:
            raise CaseError(f"comes to {count:.3g} standard axles, which no road carries; check its loads and counts")
    if (again := recounted(case, key, **structure)) and not math.isclose(again, count, rel_tol=1e-3):
        inner.note(f"Counted for this design's own pavement, they would be {record.text(again, '')}.")
    _take_in(record, case, key, inner)
    record.result(key, cast(Measure, case.field(key)).variable, count)
    if traffic.method not in method:
        reason = f"{key}: {given} counts by the method {traffic.method}, but this design needs {' or '.join(method)}."
        record.doubt(Cause.CONTRADICTION, reason)
    if not math.isclose(traffic.standard_load_kN, standard_load_kN, rel_tol=_SAME_LOAD):
        theirs, ours = (record.text(load, "kN") for load in (traffic.standard_load_kN, standard_load_kN))
        record.doubt(Cause.CONTRADICTION, f"{key}: {given} counts axles of {theirs}, but this design needs {ours}.")
    return count


def recounted(case: Case, key: str, **structure: float | None) -> float | None:
    """The chained count with another `structural_number`, `thickness` in mm or `terminal_serviceability`.

    What the chained method does not use is ignored. A plain number cannot be counted again, and gives None.
    """
    if not isinstance(getattr(case, key), str):
        return None
    traffic = _traffic(case, key)
    with case.blaming(key):
        return traffic.count(**structure)


def _traffic(case: Case, key: str) -> Traffic:
    return cast(Traffic, chained(case, key).case)


def _take_in(record: Record, case: Case, key: str, inner: Record) -> None:
    """Put a chained case's working first, so that the section which the design has open stays open."""
    loaded, name = chained(case, key), getattr(case, key)
    opening = f"`{key}` names the `esal` case {escape(name)}, whose inputs have the fingerprint {loaded.fingerprint}."
    sections = [Section(f"Traffic: {s.title[:1].lower()}{s.title[1:]}", list(s.entries)) for s in inner.sections]
    sections[0].entries.insert(0, opening)
    record.sections[:0] = sections
    # The design tries its own unusual inputs in other units, but cannot try these.
    warnings = (
        unusual_warning(inner, where, field, typed, value)
        for where, field, typed, value in loaded.case.walk(loaded.typed)
        if isinstance(field, Measure)
    )
    for warning in folded(filter(None, warnings)):
        inner.doubt(Cause.UNIT, warning)
    record.rest_on(inner, f"{key}: {name}: ")
