# The pressure that one aircraft wheel puts on the base under a concrete slab.
kind: load-spread
title: Load spread under a 350 mm slab
project: Example apron
revision: A

load: 227.5 kN
contact_radius: 229 mm
thickness: 350 mm
modulus: 35000 MPa
poisson: 0.15
base_modulus: 300 MPa
base_poisson: 0.35
slip: 0.99                          # between slab and base: 0 is bonded, 1 frictionless
allowable_pressure: 100 kPa         # an illustration
