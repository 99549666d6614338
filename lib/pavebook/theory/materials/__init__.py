"""The stiffness of what a pavement is made of: soil and stone by three tests, and asphalt against heat and time."""

from ...core.lazy import load_on_use

__all__ = ["derivations", "formulas", "published"]
__getattr__ = load_on_use(__name__)
