# Reference cases. 'within' is an absolute tolerance in the result's unit.
- name: H-20 truck on 40 ft
  source: Bridge and Highway Structure Rehabilitation and Repair, table 6.7
  case: {kind: traffic, span: 40 ft, axles: [{load: 8 kip}, {load: 32 kip, spacing: 14 ft}]}
  expect:
    max_moment: {value: 345.96, unit: kip*ft, within: 0.005}

- name: HS-20 truck and lane on 100 ft
  source: Bridge and Highway Structure Rehabilitation and Repair, page 167
  case: {kind: traffic, span: 100 ft, lane_load: 0.64 kip/ft, axles: [{load: 8 kip}, {load: 32 kip, spacing: 14 ft}, {load: 32 kip, spacing: 14 ft}]}
  expect:
    max_shear: {value: 97.28, unit: kip, within: 0.005}

- name: one axle, dead load and snow
  source: PL/4 + wL²/8 and P + wL/2, with w = 25 × 0.8 + 3 × 0.5 × 4
  case: {kind: traffic, span: 10 m, axles: [{load: 200 kN}], section_area: 0.8 m^2, unit_weight: 25 kN/m^3, snow_depth: 0.5 m, snow_unit_weight: 3 kN/m^3, snow_width: 4 m, moment_limit: 800 kN*m}
  expect:
    self_weight: {value: 20, unit: kN/m, within: 0.0001}
    snow_load: {value: 1.5, unit: kPa, within: 0.0001}
    max_moment: {value: 825, unit: kN*m, within: 0.001}
    max_shear: {value: 330, unit: kN, within: 0.001}
  passes: false
