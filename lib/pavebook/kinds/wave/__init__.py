"""Kind `wave`: the length of a wave, Goda's pressures on a caisson, and Morison's force on a pile."""

from ...theory.waves.derivations import (
    base_pressure,
    dispersion,
    drag_force,
    greatest_force,
    inertia_force,
    overturning,
)

DERIVATIONS = (dispersion, base_pressure, overturning, inertia_force, drag_force, greatest_force)
