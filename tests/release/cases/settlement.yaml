# A footing on improved ground. Layers run from the ground surface, and the last has no thickness.
kind: settlement
title: Settlement of a 3 m by 6 m footing
project: Example building
revision: A

pressure: 150 kPa
width: 3 m                          # for a circle, give diameter in place of width and length
length: 6 m
embedment: 1 m                      # depth of the footing's base
layers:
  - {thickness: 3 m, modulus: 150 MPa, poisson: 0.3}
  - {thickness: 4 m, modulus: 30 MPa, poisson: 0.35}
  - {modulus: 15 MPa, poisson: 0.4}
settlement_limit: 20 mm             # an illustration; checked against layered theory
