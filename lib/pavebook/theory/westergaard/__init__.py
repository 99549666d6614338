"""Concrete slabs on a bed of springs: stress, deflection and curling."""

from ...core.lazy import load_on_use

__all__ = ["derivations", "formulas", "published"]
__getattr__ = load_on_use(__name__)
