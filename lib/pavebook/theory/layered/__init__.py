"""Elastic layers: the half-space, a slab on an elastic base, and settlement."""

from ...core.lazy import load_on_use

__all__ = ["derivations", "formulas", "published"]
__getattr__ = load_on_use(__name__)
