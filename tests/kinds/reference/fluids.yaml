- name: wind on a bridge deck
  source: the formula, evaluated independently
  case: {kind: wind, speed: 40 m/s, area: 150 m^2, drag_coefficient: 1.6, gust_factor: 1.9, air_density: 1.2 kg/m^3, deck_width: 12 m, vertical_frequency: 0.8 Hz, torsional_frequency: 1.9 Hz}
  expect:
    wind_load: {value: 437760.0, unit: N, within: 40.0}
    vortex_onset_vertical: {value: 19.2, unit: m/s, within: 0.002}
    vortex_onset_torsional: {value: 30.324, unit: m/s, within: 0.003}
    flutter_onset: {value: 57.0, unit: m/s, within: 0.006}
    galloping_onset: {value: 76.8, unit: m/s, within: 0.008}

- name: Goda's pressures on a caisson
  source: the formula, evaluated independently
  case: {kind: wave, max_wave_height: 8.05 m, significant_wave_height: 5.796 m, period: 11.4 s, depth: 10.1 m, berm_depth: 5.6 m, base_depth: 7.1 m, crest_height: 3.4 m, seabed_slope: 0.01, wave_angle: 15 deg, water_density: 1030 kg/m^3}
  expect:
    still_water_pressure: {value: 97.29, unit: kPa, within: 0.3}
    uplift_pressure: {value: 65.739, unit: kPa, within: 0.2}
