# The site of the two-size plate paper. Add more plates and all of them are fitted.
kind: plate-test
title: Plate tests at the founding level of a wall
project: Example retaining wall
revision: A

unit_weight: 14.87 kN/m^3
plates:
  - {diameter: 0.3 m, ultimate_pressure: 780 kPa}
  - {diameter: 0.4 m, ultimate_pressure: 820 kPa}

reading_error: 1 %                  # how far each reading may be out; real tests often scatter more
factors: exact                      # or hansen, meyerhof, vesic
# To use a chart instead, remove factors, read the chart at the reported n_gamma,
# and give chart_friction_angle and chart_n_c.
