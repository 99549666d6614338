"""A module for each lesson: its figures, its exercises, and in `__all__` whatever else its notebook calls."""

from ..core.lazy import load_on_use

__all__ = [
    "actions", "aircraft", "asphalt_design", "axles", "basin", "burmister", "concrete_design", "deflection",
    "edge_stress", "gears", "hazards", "interior_stress", "joints", "knock_off", "load_spread", "materials",
    "plate_test", "real_slabs", "road_test", "settlement", "slab_on_springs", "start_here", "walls", "what_l_means",
    "wind_and_waves",
]  # fmt: skip

__getattr__ = load_on_use(__name__)
