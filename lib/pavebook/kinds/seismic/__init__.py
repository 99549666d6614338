"""Kind `seismic`: inertia and water pressure from a seismic coefficient, and the response spectrum of a record."""

from ...theory.earthquake.derivations import pseudo_acceleration, water_arm, water_force

DERIVATIONS = (water_force, water_arm, pseudo_acceleration)
