"""Kind `temperature`: from the weather to the temperature through a slab, and on to its stress."""

from ...theory.heat.derivations import damping_depth, linear_part, self_stress

DERIVATIONS = (damping_depth, linear_part, self_stress)
