"""Problems on lesson 9, how a slab spreads its load."""

import math

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.layered import formulas as f

S = Symbols(
    *f.S,
    Variable("q_ring", "mean pressure on a ring", "MPa", latex=r"p_{\mathrm{ring}}"),
    Variable("q_45", "pressure by a spread at 45°", "MPa", latex="p_{45}"),
    Variable("q_sheet", "pressure on the colleague's sheet", "MPa"),
    Variable("fault", "which mistake the sheet has"),
    Variable("E_treated", "modulus of the treated ground", "MPa"),
    Variable("q_treated", "allowable pressure on the treated ground", "MPa"),
    Variable("d_1", "diameter of the smallest tank", "mm"),
    Variable("d_2", "diameter of the middle tank", "mm"),
    Variable("d_3", "diameter of the largest tank", "mm"),
)
SHARES = (0.36, 0.41, 0.20)  # of the load, on rings one radius of relative stiffness wide

CONCRETE = (Given(S.E, "35000 MPa", among=("30000 MPa", "35000 MPa")), Given(S.nu, "0.15"), Given(S.nu_s, "0.35"))
SLAB = "The concrete has a modulus of @E and a Poisson's ratio of @nu. The ground's Poisson's ratio is @nu_s."
TWELVE = Slip("That has 12 in the radius of relative stiffness. On a half-space the number is 6.", {"6": "12"})
POINT = Slip("That treats the load as a point, and leaves out the series.", {"1 - 0.552*a_s + 0.126*a_s**2": "1"})


def _peak(w: Work, ground: str = "E_s") -> float:
    w.apply(f.RADIUS, E_s=ground)
    w.apply(f.RELATIVE_RADIUS)
    return w.apply(f.BASE_PRESSURE)


@question(
    "An apron for a harbour crane",
    f"A crane's leg puts @P on a round pad of radius @a, far from any joint of a slab @h thick. The slab lies on deep "
    f"fill with a modulus of @E_s. {SLAB} Use Tsubokawa's formula for the pressure under the load.",
    Given(S.P, "600 kN", 100, step=20),
    Given(S.a, "400 mm", 50, step=25),
    Given(S.h, "250 mm", 20, step=10),
    Given(S.E_s, "100 MPa", 30, step=10),
    *CONCRETE,
    Given(S.q_a, "55 kPa", 10, step=5),
)
def crane_apron(w: Work) -> None:
    w.apply(f.RADIUS)
    w.number("Find the radius of relative stiffness.", "l_s", 2, slips=[TWELVE])
    w.apply(f.RELATIVE_RADIUS)
    w.apply(f.BASE_PRESSURE)
    w.number("Find the peak pressure on the fill.", "q_0", 3, slips=[POINT], unit="kPa")
    w.design(
        "The quay wall beside it was designed for @q_a on the fill. Find the least thickness of slab, as a multiple of "
        "25 mm, that keeps the peak within that.",
        S.h,
        range(200, 725, 25),
        lambda page: _peak(page) / page["q_a"],
        5,
    )
    w.say(
        "The radius grows in proportion to the thickness, so the peak falls almost as its square. The formula is a "
        "little low under a small pad, so a narrow margin should be checked by layered theory."
    )


@question(
    "Where a duct may lie",
    f"A slab @h thick lies on deep ground with a modulus of @E_s, and a stacker's wheel puts @P on it. {SLAB} Divide "
    "the ground under the wheel into a central circle of one radius of relative stiffness, and two rings round it that "
    "are each as wide as that radius. From the centre outward, they carry 36%, 41% and 20% of the load, each evenly.",
    Given(S.h, "300 mm", 50, step=10),
    Given(S.E_s, "150 MPa", 50, step=10),
    Given(S.P, "250 kN", 50, step=10),
    *CONCRETE,
    Given(S.q_a, "20 kPa", among=("6 kPa", "8 kPa", "15 kPa", "20 kPa", "40 kPa", "50 kPa")),
)
def three_rings(w: Work) -> None:
    radius = w.apply(f.RADIUS)

    def ring(place: int, how: str) -> float:
        area = math.pi * radius**2 * ((place + 1) ** 2 - place**2)
        return w.found(S.q_ring, SHARES[place] * w["P"] / area, how, "kPa")

    ring(0, r"The circle has an area of $\pi l_s^2$ and 36% of the load, so")
    inner = w.number("Find the pressure on the central circle.", "q_ring", 4, slips=[TWELVE], unit="kPa")
    first = ring(1, r"The first ring has an area of $\pi(2l_s)^2 - \pi l_s^2 = 3\pi l_s^2$ and 41% of the load, so")
    whole = Wrong("That divides by the whole circle out to two radii. Take away the central circle.", first * 3 / 4)
    first = w.number("Find the pressure on the first ring round it.", "q_ring", 3, slips=[whole], unit="kPa")
    outer = ring(2, r"The outer ring has an area of $5\pi l_s^2$ and 20% of the load, so")
    too_hard = sum(w.below(w["q_a"], pressure) for pressure in (inner, first, outer))
    w.choice(
        "A duct just under the slab can take @q_a from the wheel. Which is the innermost zone in which it may lie?",
        ["The central circle", "The first ring", "The outer ring", "None of the three"],
        too_hard,
        3,
    )
    w.say(
        "The first ring carries more load than the centre, at well under half the pressure, since its area is larger."
    )


@question(
    "Does stiffer ground help?",
    f"A floor @h thick is to carry a machine's foot, which puts @P on a circle of radius @a. The natural ground has a "
    "modulus of @E_s and may be pressed with @q_a. Treated to a great depth with lime, it would have a modulus of "
    f"@E_treated and could be pressed with @q_treated. {SLAB} Use Tsubokawa's formula for the peak pressure.",
    Given(S.h, "220 mm", 30, step=10),
    Given(S.P, "200 kN", 40, step=10),
    Given(S.a, "200 mm", 50, step=10),
    Given(S.E_s, "50 MPa", 10, step=5),
    Given(S.q_a, "40 kPa", 5, step=5),
    Given(S.E_treated, "200 MPa", 50, step=10),
    Given(S.q_treated, "110 kPa", among=("70 kPa", "80 kPa", "90 kPa", "100 kPa", "110 kPa", "120 kPa")),
    *CONCRETE,
)
def stiffer_ground(w: Work) -> None:
    _peak(w)
    natural = w.number("Find the peak pressure on the natural ground.", "q_0", 3, slips=[TWELVE, POINT], unit="kPa")
    _peak(w, "E_treated")
    treated = w.number("Find it on the treated ground.", "q_0", 2, slips=[TWELVE, POINT], unit="kPa")
    before, after, load = natural / w["q_a"], treated / w["q_treated"], w["P"]
    w.say(f"The natural ground is at {before:.3f} of its allowable pressure, and the treated ground at {after:.3f}.")
    w.choice(
        "Judged by the pressure on the ground alone, which can carry the heavier machine?",
        ["The natural ground", "The treated ground"],
        0 if w.below(before, after) else 1,
        2,
    )
    w.say("On the same foot the pressure is proportional to the load.")
    w.design(
        "Find the greatest load on the foot, as a multiple of 20 kN, that the better of the two allows.",
        S.P,
        range(800_000, 0, -20_000),
        lambda page: min(before, after) * page["P"] / load,
        3,
        unit="kN",
    )
    w.say(
        "Stiffer ground shortens the radius, and so draws the load onto a smaller area. It relieves the slab, but is "
        "itself better off only if its strength grows faster than the pressure."
    )


@question(
    "Reading a pressure cell",
    "A pressure cell was cast in under a slab @h thick, on deep uniform ground. A jack puts @P on the slab directly "
    f"above it, and the cell's reading rises by @q_0. Treat the jack as a point load, and the "
    f"slab as a thin plate. {SLAB}",
    Given(S.h, "250 mm", 30, step=10),
    Given(S.P, "100 kN", 10, step=5),
    Given(S.q_0, "20 kPa", 7, step=0.5),
    *CONCRETE,
    Given(S.d_1, "1.2 m"),
    Given(S.d_2, "1.8 m"),
    Given(S.d_3, "2.1 m"),
)
def pressure_cell(w: Work) -> None:
    radius = math.sqrt(f.POINT_PRESSURE.evaluate(P=w["P"], l_s=1) / w["q_0"])
    w.found(S.l_s, radius, r"Under a point load the pressure is $P/(3\sqrt{3}\,l_s^2)$. Turned round, that gives")
    springs = Wrong("That uses the 1/8 of a slab on springs.", math.sqrt(w["P"] / (8 * w["q_0"])))
    radius = w.number("Find the radius of relative stiffness.", "l_s", 3, slips=[springs])
    modulus = (f.RADIUS.evaluate(w.values | {"E_s": 1}) / radius) ** 3
    w.found(S.E_s, modulus, r"Cube the formula for the radius, so that $E_s = Eh^3(1 - \mu_s^2)/[6l_s^3(1 - \mu^2)]$:")
    twelve = Wrong(TWELVE.reply, modulus / 2)
    w.number("Find the modulus of the ground.", "E_s", 4, slips=[twelve], tolerance=0.02)  # a rounded radius, cubed
    w.say(f"The load's radius may be as large as $l_s$, so its diameter may be {2 * radius / 1000:.2f} m.")
    w.choice(
        "Round tanks with diameters of @d_1, @d_2 and @d_3 are to stand on the slab, far apart. Tsubokawa's series for "
        "the pressure holds up to $a_s = 1$. For which of them may it be used?",
        ["For none of them", "For the smallest alone", "For the two smaller", "For all three"],
        sum(w.below(w[name] / 2, radius) for name in ("d_1", "d_2", "d_3")),
        3,
    )
    w.say("The modulus goes as the reading to the power 3/2. A cell that is 10% out puts the modulus about 15% out.")


@question(
    "Checking a colleague's sheet",
    "An aircraft's jack puts @P on a round plate @d in diameter, in the middle of a hangar floor @h thick. The ground "
    f"is deep, with a modulus of @E_s. {SLAB}",
    Given(S.P, "400 kN", 80, step=20),
    Given(S.d, "500 mm", 100, step=20),
    Given(S.h, "320 mm", 40, step=10),
    Given(S.E_s, "120 MPa", 40, step=10),
    *CONCRETE,
    Given(S.fault, "1", among=("0", "1", "2", "3")),
)
def hangar_sheet(w: Work) -> None:
    radius = w.found(S.a, w["d"] / 2, "The plate's radius is")
    spread = w["P"] / (math.pi * (radius + w["h"]) ** 2)
    w.found(S.q_45, spread, "At 45° the radius grows by the thickness. The load over that circle's area is", "kPa")
    w.number(
        "An old rule spreads the load through the slab at 45°, evenly over a circle. Find the pressure that it gives.",
        "q_45",
        2,
        slips=[Wrong("The diameter grows by twice the thickness.", w["P"] / (math.pi * (radius + w["h"] / 2) ** 2))],
        unit="kPa",
    )
    _peak(w)
    right = w.number("Find the peak pressure by Tsubokawa's formula.", "q_0", 4, slips=[TWELVE, POINT], unit="kPa")

    scrap, shorter = w.trial(), w["l_s"] / 2 ** (1 / 3)
    results = [
        scrap.apply(f.POINT_PRESSURE),
        scrap.apply(f.BASE_PRESSURE, a_s=2 * w["a_s"]),
        scrap.apply(f.BASE_PRESSURE, l_s=shorter, a_s=radius / shorter),
        right,
    ]
    w.state(S.q_sheet, results[int(w["fault"])], "kPa")
    point, diameter, twelve = (f"{1000 * pressure:.3g} kPa" for pressure in results[:3])
    w.say(f"Make each mistake in turn. A point load gives {point}, the diameter {diameter}, and the 12 gives {twelve}.")
    w.choice(
        "A colleague's sheet uses the same formula, and gets @q_sheet. What has it done?",
        [
            "It has treated the plate as a point load",
            "It has taken the diameter for the radius",
            "It has halved the cube of $l_s$, by writing 12 below the line",
            "It has made no mistake",
        ],
        int(w["fault"]),
        4,
    )
    w.say("All three mistakes are small beside the error of the old rule, which forgets that the slab bends.")


QUESTIONS = (crane_apron, three_rings, stiffer_ground, pressure_cell, hangar_sheet)
