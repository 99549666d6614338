- name: rockfall on a sand cushion
  source: the formula, evaluated independently
  case: {kind: rockfall, mass: 1 t, speed: 14 m/s, lame_constant: 1000 kN/m^2}
  expect:
    impact_force: {value: 609.35258, unit: kN, within: 0.6}
