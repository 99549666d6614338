# A dual-tandem gear on a concrete slab. x is the direction of travel.
kind: gear
title: Dual-tandem gear on a 420 mm slab
project: Example apron
revision: A

thickness: 420 mm
modulus: 35000 MPa
poisson: 0.15
subgrade_reaction: 0.07 N/mm^3

layout: dual-tandem                 # or single, dual, triple-dual-tandem
load: 227.5 kN                      # on each wheel
contact_radius: 229 mm
dual_spacing: 1120 mm               # across the direction of travel
tandem_spacing: 1470 mm             # along it

# For any other arrangement, remove the five keys above and list the wheels:
# wheels:
#   - {x: 0 mm, y: 0 mm, load: 227.5 kN, contact_radius: 229 mm}
#   - {x: 0 mm, y: 860 mm, load: 180 kN, contact_radius: 200 mm}

allowable_stress: 4.5 MPa           # an illustration; take yours from your own standard
