"""The pavement and stone that resist a knock-off abutment."""

from ...core.lazy import load_on_use

__all__ = ["derivations", "formulas", "published"]
__getattr__ = load_on_use(__name__)
