"""Kind `load-spread`: the pressure that a slab hands on to an elastic base."""

from ...theory.layered.derivations import point_pressure, radius

DERIVATIONS = (radius, point_pressure)
