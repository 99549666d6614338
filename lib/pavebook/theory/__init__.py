"""The mathematics, a topic to a package: `formulas` with their symbols, `derivations`, and `published` values."""

from importlib import import_module

from ..core.lazy import load_on_use
from ..core.standing import add_library

__all__ = [  # noqa: RUF022 (in teaching order, which the ledger follows)
    "beams", "westergaard", "layered", "bearing", "earth_pressure", "walls", "knock_off", "subgrade", "traffic",
    "heat", "wind", "waves", "impact", "earthquake", "durability", "axle_loads", "road_test", "asphalt", "pca",
    "joints", "load_transfer", "ritz", "gears", "aircraft", "surveys", "materials",
]  # fmt: skip
__getattr__ = load_on_use(__name__)

add_library(
    lambda: [build().pedigree for topic in __all__ for build in import_module(f"{__name__}.{topic}.derivations").ALL]
)
