"""Kind `knock-off`: the force with which the pavement and its stone resist a knock-off block."""

from ...theory.knock_off.derivations import buckling_length, buckling_load, moment_balance, passive_force

DERIVATIONS = (buckling_load, buckling_length, passive_force, moment_balance)
