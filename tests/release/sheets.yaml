# What release 0.1.0 set: for each lesson and student, the answer to each problem. An expression is null.
students:
- {name: Student 01, id: "7001", seed: 2718}
- {name: "Alder, Mia", id: "", seed: 1}
- {name: Student 03, id: S3, seed: 99}
answers:
  01-start-here:
  - ["240.6 mm", null, "994.8 mm"]
  - ["195.9 mm", null, "906.2 mm"]
  - ["188.1 mm", null, "1145 mm"]
  02-slab-on-springs:
  - ["4.883×10¹⁰ N·mm", null, "0.2944 mm"]
  - ["8.559×10¹⁰ N·mm", null, "0.2521 mm"]
  - ["8.178×10¹⁰ N·mm", null, "0.3438 mm"]
  03-interior-stress:
  - ["125.6 mm", "2.726 MPa", null]
  - ["123.4 mm", "1.585 MPa", null]
  - ["115.5 mm", "2.273 MPa", null]
  04-edge-stress:
  - ["3.159 MPa", null, "4.101 MPa"]
  - ["3.635 MPa", null, "3.401 MPa"]
  - ["2.541 MPa", null, "3.104 MPa"]
  05-deflection:
  - ["0.3643 mm", null, "1.132 mm"]
  - ["0.3887 mm", null, "0.9032 mm"]
  - ["0.2556 mm", null, "0.9478 mm"]
  06-what-l-means:
  - ["2110 mm", null, "0.05617 N/mm³"]
  - ["2139 mm", null, "0.05799 N/mm³"]
  - ["1793 mm", null, "0.06536 N/mm³"]
  07-gears-corners-curling:
  - ["0.4503 mm", "2.305 MPa", "2.093 MPa"]
  - ["0.5534 mm", "2.750 MPa", "1.531 MPa"]
  - ["0.4589 mm", "3.421 MPa", "1.318 MPa"]
  08-boussinesq-to-burmister:
  - ["0.2401 MPa", null, "0.5430 mm"]
  - ["0.1337 MPa", null, "0.7818 mm"]
  - ["0.1644 MPa", null, "0.5420 mm"]
  09-load-spread:
  - ["778.4 mm", "0.05835 MPa", null]
  - ["795.1 mm", "0.03849 MPa", null]
  - ["856.5 mm", "0.04059 MPa", null]
  10-settlement:
  - ["3049 mm", null, "33.25 mm"]
  - ["4156 mm", null, "26.55 mm"]
  - ["3192 mm", null, "24.90 mm"]
  11-deflection-basin:
  - ["115.9 MPa", "368.9 MPa", null]
  - ["171.7 MPa", "295.4 MPa", null]
  - ["105.4 MPa", "301.5 MPa", null]
  12-plate-test:
  - ["25.80", "66.37", "3.322 kPa", null]
  - ["27.86", "60.81", "3.704 kPa", null]
  - ["50.59", "53.08", "2.875 kPa", null]
  13-earth-pressure-and-walls:
  - ["138.9 kN/m", null, "240.4 kPa", "0.1755"]
  - ["94.62 kN/m", null, "253.5 kPa", "0.1613"]
  - ["82.43 kN/m", null, "258.0 kPa", "0.2483"]
  14-knock-off:
  - ["285.5 kN/m", null, "139.9 kN/m³"]
  - ["223.4 kN/m", null, "119.9 kN/m³"]
  - ["146.8 kN/m", null, "237.2 kN/m³"]
  15-actions-traffic-temperature:
  - ["12440 kN/m³", null, "285.8 kN", "2.035 °C", "−0.7341 MPa"]
  - ["13580 kN/m³", null, "292.5 kN", "1.405 °C", "−0.5911 MPa"]
  - ["7582 kN/m³", null, "255.0 kN", "2.105 °C", "−0.8075 MPa"]
  16-wind-and-waves:
  - ["525100 N", "0.07754 m", null, "54.88 kPa", "66.75 kN"]
  - ["655400 N", "0.1062 m", null, "58.55 kPa", "55.14 kN"]
  - ["339500 N", "0.1067 m", null, "48.40 kPa", "47.67 kN"]
  17-impact-earthquake-ageing:
  - ["1535 kN", "1029 kN", null, "1912 kN", "101.1 years", "61.90 mm"]
  - ["1904 kN", "1236 kN", null, "2567 kN", "137.9 years", "73.62 mm"]
  - ["1964 kN", "969.2 kN", null, "2715 kN", "89.38 years", "84.55 mm"]
