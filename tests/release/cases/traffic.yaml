# A three-axle lorry and a lane load on one girder of a road bridge.
# Every load and limit is an illustration; take yours from your own standard.
kind: traffic
title: Three-axle lorry on a 20 m girder
project: Example bridge
revision: A

span: 20 m
axles:                              # from the front; each spacing is to the axle before
  - {load: 60 kN}
  - {load: 140 kN, spacing: 4 m}
  - {load: 120 kN, spacing: 6 m}
dynamic_factor: 1.25                # on the axles only
lane_load: 9 kN/m                   # placed wherever it does harm; also serves for a crowd

section_area: 0.9 m^2               # optional, with the unit weight: the girder's own weight
unit_weight: 24.5 kN/m^3
dead_load: 6 kN/m                   # surfacing and parapets

snow_depth: 0.15 m                  # optional, all three together
snow_unit_weight: 6.5 kN/m^3
snow_width: 3 m

moment_limit: 4000 kN*m
shear_limit: 900 kN
