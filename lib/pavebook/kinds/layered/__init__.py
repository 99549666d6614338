"""Kind `layered`: the response of elastic layers to wheels."""

from ...theory.layered.derivations import axial_pressure, circle_factor

DERIVATIONS = (axial_pressure, circle_factor)
