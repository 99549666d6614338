# One main-gear wheel of a B747-400 on a concrete slab. The slab and the wheel are those of
# Tsubokawa (2022), table 2.3.1. Every quantity needs its unit; any usual one will do.
kind: slab
title: B747-400 wheel on a 240 mm slab
project: Example apron
revision: A

load: 227.5 kN                      # on one wheel
contact_radius: 229 mm              # of a circle with the area of the tyre print
thickness: 240 mm
modulus: 35000 MPa                  # of the concrete
poisson: 0.15
subgrade_reaction: 0.07 N/mm^3      # K; the same as 70 MPa/m
joint: free                         # or dowelled

# Limits are optional. Take the allowable stress from your own standard: this one is an illustration.
allowable_stress: 3.5 MPa           # checked at the interior and the edge
deflection_limit: 1.25 mm           # interior; the airport manual's limit for precast slabs
