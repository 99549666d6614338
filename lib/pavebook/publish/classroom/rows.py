"""What a row of a roster says of its student."""

import re
from collections.abc import Collection

from ...inputs.table import Row, Table
from .people import Role, fold, full_name, label_of, role_of

NOTHING = re.compile(r"[\W_]*|(?i:n/a)|NaN|NULL")


def cells_of(row: Row, role: Role) -> list[str]:
    cells = (label_of(cell) for column, cell in row.cells.items() if role_of(column.key) == role)
    return [cell for cell in cells if not NOTHING.fullmatch(cell)]


def handle_of(row: Row) -> str:
    return next(iter(cells_of(row, "id") + cells_of(row, "email") + cells_of(row, "login")), "")


def name_of(row: Row) -> str:
    whole, first, last = (next(iter(cells_of(row, role)), "") for role in ("name", "first", "last"))
    if whole and bool(first) != bool(last) and fold(first or last) not in fold(whole):  # "Name" is then the other half
        return full_name(first or whole, last or whole)
    return whole or full_name(first, last)


def cell_at(table: Table, row: Row, place: int) -> str:
    cells = table.grid.rows[row.number - 1]
    return label_of(cells[place]) if place < len(cells) else ""


def cell_under(table: Table, row: Row, keys: list[str], wanted: Collection[str]) -> str:
    """In the first column that has one of the `wanted` keys."""
    return next((cell_at(table, row, place) for place, key in enumerate(keys) if key in wanted), "")
