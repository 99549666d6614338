"""The mathematics, a topic to a package: `formulas` with their symbols, `derivations`, and `published` values."""

from ..core.lazy import load_on_use

__all__ = [  # noqa: RUF022 (in teaching order, which the ledger follows)
    "westergaard", "layered", "bearing", "earth_pressure", "walls", "knock_off", "subgrade", "traffic",
    "heat", "wind", "waves", "impact", "earthquake", "durability",
]  # fmt: skip
__getattr__ = load_on_use(__name__)
