# A basin measured at DTU Lyngby in 2019 and published with the ALVA package.
kind: fwd
title: Layer moduli from a deflection basin
project: Example road
revision: A

pressure: 0.7 MPa                   # or load
plate_radius: 150 mm
layers:                             # a layer may give modulus to fix it, or min_modulus and max_modulus
  - {thickness: 161 mm, poisson: 0.35}
  - {thickness: 260 mm, poisson: 0.35}
  - {poisson: 0.35}
sensors:
  - {offset: 0 mm, deflection: 298.9 µm}
  - {offset: 200 mm, deflection: 244.2 µm}
  - {offset: 300 mm, deflection: 220.07 µm}
  - {offset: 450 mm, deflection: 175 µm}
  - {offset: 600 mm, deflection: 138 µm}
  - {offset: 900 mm, deflection: 97.3 µm}
  - {offset: 1200 mm, deflection: 72.2 µm}
  - {offset: 1500 mm, deflection: 57.4 µm}
  - {offset: 1800 mm, deflection: 47.6 µm}
