"""The modulus of subgrade reaction of footings and piles."""

from ...core.lazy import load_on_use

__all__ = ["derivations", "formulas", "published"]
__getattr__ = load_on_use(__name__)
