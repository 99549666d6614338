"""Kind `earth-pressure`: the thrust of soil on a wall at rest, yielding, pushed in, or shaken."""

from ...theory.earth_pressure.derivations import coulomb, rankine, seismic_wedge

DERIVATIONS = (rankine, coulomb, seismic_wedge)
