# Problems of your own. This file runs as it is:
#   pavebook problems FILE -o preview.pdf            prints them with their solutions
#   pavebook assign FILE roster.csv --seed 2718      sets them
# Text is Markdown, with mathematics between dollar signs. @h prints the student's own value of h.
problems:
  - name: test-beam  # it seeds the numbers, so keep it once the sheets are out
    title: A beam from the paver
    text: >
      A concrete beam @b wide and @d deep spans @L. It breaks under a load of @P at midspan.
      The specification asks for a flexural strength of @f_s.
    given:
      - {symbol: b, value: 150 mm}
      - {symbol: d, value: 150 mm}
      - {symbol: L, among: [450 mm, 500 mm, 600 mm]}
      - {symbol: P, value: 21 kN, spread: 5 kN, step: 0.1 kN}  # from 16 to 26 kN
      - {symbol: f_s, value: 4.5 MPa}
    parts:
      - ask: Find the greatest bending moment.
        points: 2
        steps:
          - M = P*L/4 [kN*m]  # the unit is checked, and the answer is printed in it
        slips:
          - {say: That is the moment of a load spread along the span., gives: P*L/8}
      - ask: Find the flexural strength $f$.
        points: 3
        steps:
          - {title: The section modulus, equation: "Z = b*d^2/6 [mm^3]"}
          - {title: The stress at the bottom face, equation: "f = M/Z [MPa]"}
        slips:
          - {say: "The section modulus has a 6, not a 12.", replace: b*d^2/6, by: b*d^2/12}
      - ask: Does the concrete meet the specification?
        points: 1
        steps:
          - say: The strength is @f, against @f_s.
        options:
          - {text: It does, when: f >= f_s}
          - It does not

  - name: loading-bay
    title: A slab for a loading bay
    text: >
      A slab @h thick, with $E$ = @E and a Poisson's ratio of @mu, lies on ground whose modulus of subgrade reaction
      is @K. A wheel of @P with a contact radius of @r runs along its free edge.
    given:
      - {symbol: h, value: 200 mm, spread: 20 mm, step: 10 mm}
      - {symbol: E, value: 35000 MPa}
      - {symbol: mu, value: 0.15}
      - {symbol: K, value: 40 MPa/m, spread: 25%}
      - {symbol: P, value: 100 kN, spread: 15 kN}
      - {symbol: r, value: 200 mm}
      - {symbol: sigma_a, value: 2.9 MPa}
    require: r < 2*h  # numbers that fail are drawn again
    parts:
      - ask: Find the stress at the edge by Iwama's formula.
        points: 3
        steps:  # formulas of the library, by topic and name
          - westergaard.RADIUS
          - westergaard.EDGE_STRESS_IWAMA
      - ask: Find the least thickness, in steps of 10 mm, that keeps the edge stress within @sigma_a.
        points: 5
        design: h
        sizes: {from: 150 mm, to: 400 mm, step: 10 mm}  # from the most sparing to the safest
        steps:
          - westergaard.RADIUS
          - westergaard.EDGE_STRESS_IWAMA
        check: sigma_e <= sigma_a
