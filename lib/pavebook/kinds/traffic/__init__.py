"""Kind `traffic`: an axle train on a simple span, with lane, dead and snow loads."""

from ...theory.traffic.derivations import critical_section, lane_shear, train_moment, uniform_moment

DERIVATIONS = (uniform_moment, lane_shear, critical_section, train_moment)
