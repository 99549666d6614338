# Reference cases. 'within' is an absolute tolerance in the result's unit.
- name: B747-400 wheel, stresses
  source: Tsubokawa (2022), tables 2.1.2 and 2.1.3
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.16667, subgrade_reaction: 0.07 N/mm^3}
  expect:
    interior_stress: {value: 3.92, unit: MPa, within: 0.005}
    interior_stress_1926: {value: 4.46, unit: MPa, within: 0.005}
    equivalent_radius: {value: 214.0, unit: mm, within: 0.5}

- name: B747-400 wheel, deflection
  source: Tsubokawa (2022), table 2.3.1
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3}
  expect:
    radius_of_relative_stiffness: {value: 876.0, unit: mm, within: 0.5}
    interior_deflection: {value: 0.514, unit: mm, within: 0.0005}

- name: B747-400 wheel, every result
  source: the formula, evaluated independently
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3}
  expect:
    radius_of_relative_stiffness: {value: 876.14589, unit: mm, within: 0.2}
    equivalent_radius: {value: 214.1723, unit: mm, within: 0.04}
    interior_stress: {value: 3.9154667, unit: MPa, within: 0.0008}
    interior_stress_1926: {value: 4.3908488, unit: MPa, within: 0.0009}
    edge_stress: {value: 6.7225461, unit: MPa, within: 0.001}
    edge_stress_1948: {value: 7.8350643, unit: MPa, within: 0.002}
    corner_stress: {value: 5.3275018, unit: MPa, within: 0.001}
    interior_deflection: {value: 0.51364759, unit: mm, within: 0.0001}
    edge_deflection: {value: 1.8321488, unit: mm, within: 0.0004}

- name: US customary units
  source: Huang (2004), examples 4.2 to 4.4, as quoted in the Illinois CEE 406 course
  case: {kind: slab, load: '10,000 lb', contact_radius: 6 in, thickness: 10 in, modulus: 4e6 psi, poisson: 0.15, subgrade_reaction: 100 pci}
  expect:
    corner_stress: {value: 186.6, unit: psi, within: 0.2}
    interior_stress_1926: {value: 143.7, unit: psi, within: 0.2}
    edge_stress_1948: {value: 279.4, unit: psi, within: 0.2}

- name: kgf-cm units, dowelled joint
  source: the formula, evaluated independently
  case: {kind: slab, load: 8 tf, contact_radius: 20cm, thickness: 25 cm, modulus: 350000 kgf/cm2, poisson: 0.25, subgrade_reaction: 7 kgf/cm³, joint: dowelled}
  expect:
    edge_stress: {value: 1.8227351, unit: MPa, within: 0.0004}
    interior_deflection: {value: 0.16765172, unit: mm, within: 3.0e-05}

- name: 'too thin: the check fails and the thickness is found'
  source: the formula, evaluated independently
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3, allowable_stress: 3.5 MPa}
  expect:
    required_thickness: {value: 361.20524, unit: mm, within: 1}
  passes: false

- name: a load too wide for the small-area formulas
  case: {kind: slab, load: 227500 N, contact_radius: 1200 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3}
  warns: true

- name: no unit
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3}
  refuses: thickness

- name: wrong dimension
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35 kN, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3}
  refuses: modulus

- name: misspelt key
  case: {kind: slab, load: 227500 N, contact_radius: 229 mm, thickness: 240 mm, modulus: 35000 MPa, poisson: 0.15, subgrade_reaction: 0.07 N/mm^3, jiont: dowelled}
  refuses: joint
