"""Kind `gear`: many wheels on the exact plate, which is the job of Pickett and Ray's influence charts."""

from ...theory.westergaard.derivations import plate

DERIVATIONS = (plate.bending_stiffness, plate.radius, plate.kelvin_series)
