"""Finds the header and the rows of a table among its titles, bands and blank lines."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import pairwise, zip_longest
from pathlib import Path
from typing import NamedTuple

from ..core.errors import CaseError
from ..core.quantity import read_quantity, split_quantity
from .cells import Exact, Merge, cell_name, fault_of, letters, listed, quoted, row_names
from .grid import Grid, read_grids
from .headings import Column, bare_unit, read_heading, split_scale
from .shown import rounding_notice

HEADER_SEARCH = 100  # rows
LONGEST_HEADING = 200
REMARKS = ("remark", "remarks", "note", "notes", "comment", "comments", "備考")

_RULE = re.compile(r"(?:```|~~~)\w*|[-=_]{3,}")  # the fence round a pasted table, or a ruled line


class Row(NamedTuple):
    """`number` is the row's number in a spreadsheet. `cells` leaves out the empty ones.

    `lead` is its first text, in whatever column. `after_gap` says that an empty row lies just above it.
    """

    number: int
    cells: dict[Column, str]
    problems: list[str]
    lead: str = ""
    after_gap: bool = False


class Table(NamedTuple):
    """`above` has the rows that were passed over before the header, as if they lay under it.

    `notices` say what was left out or read otherwise than it may look. `places` count the columns from 0.
    """

    columns: list[Column]
    rows: list[Row]
    delimiter: str
    above: list[Row]
    notices: list[str]
    places: dict[Column, int]
    grid: Grid

    def cell_name(self, row: Row, column: Column) -> str:
        return cell_name(row.number - 1, self.places[column])


@contextmanager
def noting(path: Path, notices: Sequence[str]) -> Iterator[None]:
    """Add the notices to a refusal, which they often explain."""
    try:
        yield
    except CaseError as error:
        raise CaseError(*error.problems, *(f"{path}: {notice}" for notice in notices)) from None


def read_table(
    path: Path, is_key: Callable[[str], bool], wanted: str, only_keys: bool = False, grids: Sequence[Grid] = ()
) -> Table:
    """The header is the row with the most headings that `is_key` knows.

    Remarks, and headings with #, are skipped; with `only_keys`, so is every other heading.
    `grids` are the file's, if it has been read already.
    """
    grids = grids or read_grids(path)
    is_key = lru_cache(maxsize=4096)(is_key)
    headers = [(*_best_header(grid, is_key), grid) for grid in grids]
    found = sorted((header for header in headers if header[0][0]), key=lambda header: header[0], reverse=True)
    if not found:
        with noting(path, list(dict.fromkeys(notice for grid in grids for notice in grid.notices))):
            raise CaseError(f"{path}: has no header row. Wanted: {wanted}")
    score, index, grid = found[0]
    if grid.sheet and len(found) > 1 and 2 * found[1][0][0] > score[0]:
        raise CaseError(
            f"{path}: the sheets '{grid.sheet}' and '{found[1][2].sheet}' both hold a table; keep or show only one"
        )
    notices = list(grid.notices)
    if others := [quoted(other.sheet) for other in grids if other.sheet and other is not grid and any(other.rows)]:
        notices.append(f"sheet {quoted(grid.sheet)} was read, and not {listed(others)}")
    with noting(path, notices):
        columns = _columns(path, grid, index, is_key)
        used = [
            (column, place)
            for place, column in enumerate(columns)
            if column.key and not column.heading.startswith("#") and column.key not in REMARKS
            if not only_keys or is_key(column.key)
        ]
        if repeated := [key for key, count in Counter(column.key for column, _ in used).items() if count > 1]:
            raise CaseError(f"{path}, row {index + 1}: two columns are headed {repeated[0]}; keep one")
        table = Table([column for column, _ in used], [], grid.delimiter, [], notices, dict(used), grid)
        _gather(path, table, columns, index, is_key)
        if not table.rows:
            raise CaseError(f"{path}: has a header, in row {index + 1}, but no rows under it")
    if grid.sheet:
        cells = ((row.number - 1, table.places[c], cell) for row in table.rows for c, cell in row.cells.items())
        notices += rounding_notice(cells)
    return table


def _gather(path: Path, table: Table, columns: list[Column], header: int, is_key: Callable[[str], bool]) -> None:
    grid, bands, repeats, carried, gap = table.grid, [], [], [], False
    headings = {column: _heading(grid.rows[header][place])[1:3] for column, place in table.places.items()}
    for index, cells in enumerate(grid.rows):
        lead = next(filter(None, cells), "")
        if not lead or index == header or all(_RULE.fullmatch(cell) for cell in cells if cell):
            gap = index != header and (gap or index not in grid.hidden)
            continue
        is_band = index in grid.bands
        if index in grid.merges:
            cells = _own_cells(grid, index, header, columns)
            if is_band and index > header and (spread := _measured_band(table, index)):
                cells = [new or old for new, old in zip_longest(spread, cells, fillvalue="")]
                is_band = False
            lead = next(filter(None, cells), "")
        kept = {column: cells[place] for column, place in table.places.items() if place < len(cells) and cells[place]}
        if index < header:
            table.above.append(Row(index + 1, kept, [], lead))
        elif lead.startswith("# ") and sum(map(bool, cells)) == 1:
            table.rows.append(Row(index + 1, {}, [], lead, gap))  # a remark
        elif kept and index in grid.merges and _carried(grid, index) >= {table.places[column] for column in kept}:
            carried.append(index + 1)
        elif is_band:
            bands.append(f"{index + 1} ({quoted(lead)})")
            continue
        elif kept.keys() == headings.keys() and all(_heading(cell)[1:3] == headings[c] for c, cell in kept.items()):
            repeats.append(index + 1)
        elif _is_header(kept, is_key, len(headings)):
            raise CaseError(
                f"{path}, row {index + 1}: is a second header, and differs from that in row {header + 1}; make them "
                "the same, or give each table its own file"
            )
        elif lead:
            problems = _misfits(columns, cells, grid) + _faults(table, index, kept, columns)
            table.rows.append(Row(index + 1, kept, problems, lead, gap))
        gap = False
    if bands:
        table.notices.append(f"merged across as a band, and not used: row {listed(bands)}")
    if carried:
        table.notices.append(f"merged with the row above in every value, and not used again: {row_names(carried)}")
    if repeats:
        table.notices.append(f"the header again, and not used: {row_names(repeats)}")


def _is_header(cells: dict[Column, str], is_key: Callable[[str], bool], width: int) -> bool:
    if len(cells) < min(2, width) or any(cell[0].isdigit() for cell in cells.values()):
        return False
    read = {column: _heading(cell) for column, cell in cells.items()}
    if width == 1:
        return any(column.unit and new.unit and is_key(new.key) for column, new in read.items())
    if any(new.key == column.key for column, new in read.items()) and any(
        new.key and new.unit for new in read.values()
    ):
        return True
    return sum(is_key(new.key) for new in read.values()) >= max(2, 2 * len(cells) / 3)


def _measured_band(table: Table, index: int) -> list[str]:
    """The cells of a seeming band that is one unit, or one quantity, for several columns. Otherwise none."""
    merge = next(merge for merge in table.grid.merges[index] if merge.top == index)
    text = table.grid.rows[index][merge.left]
    try:
        # A letter alone could be a unit, but from the first column it is the name of a group.
        if not text[:1].isdigit() and merge.left <= min(table.places.values(), default=0):
            return []
        unit = split_quantity(text)[1] if text[:1].isdigit() else split_scale(bare_unit(text))[1]
        read_quantity(f"1 {unit}", unit)
    except ValueError:
        return []
    under = {place for place in table.places.values() if merge.left <= place <= merge.right}
    if not unit or any(column.key in ("name", "title") for column, place in table.places.items() if place in under):
        return []
    return [text if place in under else "" for place in range(merge.right + 1)] if under else []


def _carried(grid: Grid, index: int) -> set[int]:
    """The places in the row that are lower parts of merged cells, of which a higher part is shown."""
    return {
        place
        for merge in grid.merges[index]
        if any(row not in grid.hidden for row in range(index - 1, merge.top - 1, -1))
        for place in range(merge.left, merge.right + 1)
    }


def _own_cells(grid: Grid, index: int, header: int, columns: list[Column]) -> list[str]:
    """Without what comes down from the header, or what a merged cell carries into a column that has no heading."""
    cells = list(grid.rows[index])
    for merge in grid.merges[index]:
        for place in range(merge.left, min(merge.right + 1, len(cells))):
            if merge.top <= header < index or (
                place > merge.left and not (place < len(columns) and columns[place].key)
            ):
                cells[place] = ""
    return cells


def _faults(table: Table, index: int, cells: dict[Column, str], columns: list[Column]) -> list[str]:
    faults = [
        f"{column.key}: cell {cell_name(index, table.places[column])} {why}"
        for column, cell in cells.items()
        if (why := fault_of(cell))
    ]
    for merge in table.grid.merges.get(index, ()):
        under = [column for column in columns[merge.left : merge.right + 1] if column in cells]
        if len({column.unit for column in under}) > 1 and not any(map(str.isalpha, cells[under[0]])):
            faults.append(
                f"{under[0].key}: cell {cell_name(merge.top, merge.left)} is merged across columns whose units differ; "
                "give each its own value"
            )
    return faults


def _heading(cell: str) -> Column:
    return read_heading(str(cell)) if len(cell) <= LONGEST_HEADING else Column(cell, cell[:LONGEST_HEADING], "")


def _columns(path: Path, grid: Grid, index: int, is_key: Callable[[str], bool]) -> list[Column]:
    for place, cell in enumerate(grid.rows[index]):
        if why := fault_of(cell):  # an error starts with #, but nobody meant to skip its column
            raise CaseError(f"{path}: the heading in cell {cell_name(index, place)} {why}")
    return _headings(grid, index, is_key)


def _headings(grid: Grid, index: int, is_key: Callable[[str], bool]) -> list[Column]:
    """A heading that is merged across the row above lends its unit, and its name if that makes a key."""
    columns = [_heading(cell) for cell in grid.rows[index]]
    for merge in grid.merges.get(index, ()):
        for place in range(merge.left + 1, min(merge.right + 1, len(columns))):
            columns[place] = Column("", "", "")
    above = list(grid.merges.get(index - 1, ()))
    if above:  # a group of one column is not merged
        merged = {place for merge in above for place in range(merge.left, merge.right + 1)}
        alone = (place for place, cell in enumerate(grid.rows[index - 1]) if cell and place not in merged)
        above += [Merge(index - 1, place, index - 1, place) for place in alone]
    for merge in above:
        if merge.bottom < index and merge.left < len(grid.rows[index - 1]):
            group = _heading(grid.rows[index - 1][merge.left])
            # A lone cell may be a note. A title, which spans the names too, must not make every ratio a percentage.
            is_title = any(column.key == "name" for column in columns[merge.left : merge.right + 1])
            lent = "" if merge.left == merge.right or (is_title and group.unit in ("%", "％")) else group.unit
            item = re.sub(r"s?[_.]?(\d+)$", r"s.\1", group.key)  # Layer 2 is layers.2
            for place, (heading, key, unit, _) in enumerate(columns[merge.left : merge.right + 1], merge.left):
                joined = next(filter(is_key, (f"{item}.{key}", f"{group.key}.{key}")), key)
                columns[place] = Column(heading, joined, unit, lent) if key else columns[place]
    return columns


def _best_header(grid: Grid, is_key: Callable[[str], bool]) -> tuple[tuple[int, int, int], int]:
    def score(index: int) -> tuple[int, int, int]:
        if all(isinstance(cell, Exact) or not cell for cell in grid.rows[index]):
            return 0, 0, -index
        known = [is_key(column.key) for column in _headings(grid, index, is_key) if column.heading]
        return sum(known), -known.count(False), -index

    return max(((score(index), index) for index in range(min(len(grid.rows), HEADER_SEARCH))), default=((0, 0, 0), 0))


def _misfits(columns: list[Column], cells: list[str], grid: Grid) -> list[str]:
    if grid.sheet:
        return [
            f"column {letters(place)} holds {quoted(cell)} but has no heading; head it with # to skip it"
            for place, cell in enumerate(cells)
            if cell and (place >= len(columns) or not (columns[place].key or columns[place].heading.startswith("#")))
        ]
    if any("\n" in cell and cell.count(grid.delimiter) >= max(len(columns) - 1, 1) for cell in cells):
        return ["a cell runs on into the next rows; look for a quotation mark that is not closed"]
    # One empty cell too many may be a split number that has pushed the others along.
    if len(cells) > len(columns) and (
        any(cells[len(columns) :])
        or (grid.delimiter == "," and any(a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(cells)))
    ):
        return [
            f"has {len(cells)} cells under {len(columns)} headings; put a value that holds '{grid.delimiter}' in quotes"
        ]
    return [
        f"column {position} holds '{cell[:40]}' but has no heading; head it with # to skip it"
        for position, (column, cell) in enumerate(zip(columns, cells, strict=False), 1)
        if cell and not column.key and not column.heading.startswith("#")
    ]
