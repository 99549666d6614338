"""Elastic layers under circular loads."""

from .solver import Response, layers, slip_compliance, solve
from .transfer import Structure

__all__ = ["Response", "Structure", "layers", "slip_compliance", "solve"]
