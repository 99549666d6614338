"""Problems on lesson 8, from Boussinesq to Burmister."""

import math

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...solvers.layered.solver import layers, solve
from ...theory.layered import formulas as f

ACROSS, DOWN = r"\sigma_{\rho\rho}", r"\sigma_{zz}"
S = Symbols(
    *f.S,
    Variable("q_2", "lower tyre pressure", "MPa", latex="q"),
    Variable("cut", "share of the load that is taken off", "percent"),
    Variable("s", "spacing of the loads", "mm"),
    Variable("sigma_under", "pressure under one load", "MPa", latex=r"\sigma_{z}"),
    Variable("sigma_mid", "pressure midway between the loads", "MPa", latex=r"\sigma_{z}"),
    Variable("across_1", "horizontal stress at the underside of the asphalt", "MPa", latex=ACROSS, positive=False),
    Variable("down_1", "vertical stress at the underside of the asphalt", "MPa", latex=DOWN, positive=False),
    Variable("across_n", "horizontal stress at the top of the subgrade", "MPa", latex=ACROSS, positive=False),
    Variable("down_n", "vertical stress at the top of the subgrade", "MPa", latex=DOWN, positive=False),
    Variable("per_metre", "wavenumber, per metre"),
    Variable("y", "wavenumber times the thickness of the upper layer"),
    Variable("F_w", "Burmister's factor"),
    Variable("fault", "which mistake the program has"),
    Variable("w_printed", "deflection that the program prints", "mm"),
)

# The lesson reaches these in its steps and its text.
TENSION = Formula(S, "eps_t = (across_1 - nu*(across_1 + down_1))/E_1", "Horizontal strain under the asphalt")
COMPRESSION = Formula(S, "eps_c = (2*nu*across_n - down_n)/E_n", "Vertical shortening of the subgrade")
POINT_STRESS = Formula(S, "sigma_z = 3*P*z**3/(2*pi*R_p**5)", "Vertical pressure from a point load")
RIPPLE_FACTOR = Formula(
    S,
    "F_w = (1 + 4*N*y*exp(-2*y) - N**2*exp(-4*y))/(1 - 2*N*(1 + 2*y**2)*exp(-2*y) + N**2*exp(-4*y))",
    "Burmister's factor",
)
RIPPLE_DEFLECTION = Formula(S, "w_m = 3*p*F_w/(2*E_1*wave)", "Deflection at the crest of a ripple")


def _contact_radius(w: Work, load: float, pressure: float) -> None:
    w.found(S.a, math.sqrt(load / (math.pi * pressure)), "The contact area is the load over the tyre pressure, so")


@question(
    "Cover over a culvert",
    "A haul road crosses an old culvert, whose crown is @z below the surface. A dump truck's wheel carries @P at a "
    "tyre pressure of @q, spread evenly over a circle. Treat the fill and all below it as one uniform half-space, and "
    "leave out its own weight.",
    Given(S.z, "350 mm", 100, step=25),
    Given(S.P, "90 kN", 20, step=5),
    Given(S.q, "700 kPa", 50, step=25),
    Given(S.q_2, "450 kPa", 50, step=25),
    Given(S.cut, "15 percent", among=("15 percent", "20 percent", "25 percent", "30 percent")),
    Given(S.q_a, "60 kPa", 15, step=5),
)
def culvert_cover(w: Work) -> None:
    _contact_radius(w, w["P"], w["q"])
    w.apply(f.AXIAL_PRESSURE)
    point = Wrong(
        "That treats the wheel as a point load, which it is not at so small a depth.",
        POINT_STRESS.evaluate(P=w["P"], z=w["z"], R_p=w["z"]),
    )
    w.number(
        "Find the vertical pressure at the crown, under the wheel's centre.", "sigma_z", 3, slips=[point], unit="kPa"
    )

    _contact_radius(w, w["P"], w["q_2"])
    softer = w.apply(f.AXIAL_PRESSURE, title="With softer tyres", q="q_2")
    _contact_radius(w, w["P"] * (1 - w["cut"] / 100), w["q"])
    lighter = w.apply(f.AXIAL_PRESSURE, title="With the lighter load")
    w.choice(
        "The haulier offers two changes, and each alters the contact radius. Which lowers that pressure more?",
        ["The same load, with the tyres let down to @q_2", "The same tyre pressure, with @cut less load"],
        0 if w.below(softer, lighter) else 1,
        3,
    )

    _contact_radius(w, w["P"], w["q"])
    w.design(
        "The truck is left as it was, and the road is raised with more of the same fill. Find the least depth to the "
        "crown, in steps of 50 mm, at which the wheel adds no more than @q_a.",
        S.z,
        range(250, 1550, 50),
        lambda page: page.apply(f.AXIAL_PRESSURE) / page["q_a"],
        4,
    )
    w.say("The tyre pressure rules near the surface, and the load rules at depth. The fill's modulus never entered.")


@question(
    "Two mains under a crane",
    "Two legs of a crane stand @s apart on uniform ground, and each carries @P. Two water mains cross the line between "
    "the legs at a depth of @z. One passes directly under a leg, and the other midway between the two. Treat the legs "
    "as point loads, and find only the pressure that they add.",
    Given(S.s, "2.4 m", among=("1.4 m", "1.6 m", "1.8 m", "2.4 m", "2.6 m", "2.8 m")),
    Given(S.P, "250 kN", 50, step=10),
    Given(S.z, "2.0 m", 0.3, step=0.1),
    Given(S.q_a, "26 kPa", 5, step=1),
)
def two_mains(w: Work) -> None:
    def pressure(distance: float, title: str) -> float:
        w.apply(f.DISTANCE, r=distance)
        return w.apply(POINT_STRESS, title=title)

    own = w.apply(POINT_STRESS, title="From the leg above", R_p="z")
    w.found(S.sigma_under, own + pressure(w["s"], "From the other leg"), "The two add, to give", "kPa")
    one_leg = Wrong("That leaves out the other leg.", own)
    under = w.number(
        "Find the vertical pressure at the main under a leg.", "sigma_under", 3, slips=[one_leg], unit="kPa"
    )

    each = pressure(w["s"] / 2, "From either leg, at the middle")
    w.found(S.sigma_mid, 2 * each, "Both legs give the same, so", "kPa")
    one_leg = Wrong("That is the pressure from one leg alone.", each)
    wanted = "Find it at the main between the legs."
    midway = w.number(wanted, "sigma_mid", 3, slips=[one_leg], unit="kPa", tolerance=0.02)  # a fifth power

    worst, trial_load = (midway if w.below(under, midway) else under), w["P"]

    def usage(page: Work) -> float:
        how = "Pressure is proportional to load, so at the main that is pressed harder"
        return page.found(S.sigma_z, worst * page["P"] / trial_load, how, "kPa") / page["q_a"]

    w.design(
        "Neither main may take more than @q_a. Find the greatest load on each leg, as a multiple of 10 kN.",
        S.P,
        range(500_000, 0, -10_000),
        usage,
        4,
        unit="kN",
    )
    w.say(
        "Shallow down, each load has a peak of its own. At a depth of about the spacing the two merge into one, "
        "midway. So look in both places."
    )


_UNDER_A_MAT = ExpressionProblem(
    Symbols(
        Variable("P", "load", "N", 400_000),
        Variable("E", "modulus", "MPa", 60),
        Variable("mu", "Poisson's ratio", "", 0.35),
        Variable("d", "diameter", "mm", 1500, circular=True),
    ),
    "A flexible round mat of diameter `d` spreads a load `P` evenly. Write the deflection of its centre in terms of "
    "these and the ground's `E` and `mu`.",
    "4*(1 - mu**2)*P/(pi*E*d)",
    "",
    r"In the deflection under a disc, put $4P/(\pi d^2)$ for the pressure and $d/2$ for the radius.",
)


@question(
    "From a test plate to a crane mat",
    "A flexible plate @d in diameter presses evenly with @q on deep, uniform ground, and its centre sinks by @w. The "
    "ground is elastic, with a Poisson's ratio of @nu.",
    Given(S.d, "300 mm"),
    Given(S.q, "200 kPa", 40, step=10),
    Given(S.w, "1.25 mm", 0.3, step=0.05),
    Given(S.nu, "0.35", among=("0.3", "0.35", "0.4")),
    Given(S.P, "400 kN", 80, step=20),
    Given(S.w_a, "6 mm", among=("5 mm", "6 mm", "7 mm")),
)
def plate_to_mat(w: Work) -> None:
    modulus = f.DISC_DEFLECTION.evaluate(nu=w["nu"], q=w["q"], a=w["d"] / 2, E=1) / w["w"]
    w.found(S.E, modulus, r"Turn round the deflection under a disc: $E = 2(1 - \mu^2)qr/w$. With half of @d for $r$,")
    no_poisson = Wrong("That leaves out Poisson's ratio.", modulus / (1 - w["nu"] ** 2))
    w.number("Find the modulus of the ground.", "E", 3, slips=[no_poisson])
    w.expression(_UNDER_A_MAT, 2)

    def usage(page: Work) -> float:
        page.found(S.q, page["P"] / (math.pi * page["d"] ** 2 / 4), "The load over the area is", "kPa")
        return page.apply(f.DISC_DEFLECTION, a=page["d"] / 2) / page["w_a"]

    w.design(
        "A crane's leg will put @P evenly on this ground through a flexible round mat. Find the least diameter, as a "
        "multiple of 200 mm, at which the centre sinks by no more than @w_a.",
        S.d,
        range(600, 4200, 200),
        usage,
        5,
    )
    w.say(
        "Doubling the diameter quarters the pressure, but only halves the deflection, because the wider mat stresses "
        "deeper ground. The modulus carries over from plate to mat. The ratio of pressure to deflection does not."
    )


@question(
    "From a program's stresses to a wheel limit",
    "A yard has @h of asphalt with a modulus of @E_1, on a stone base and a subgrade of @E_n. Every layer has a "
    "Poisson's ratio of @nu. For a wheel of @P, a layered program prints these stresses under the centre, with tension "
    "positive. There the two horizontal stresses are equal.\n\n"
    "| Place | Horizontal | Vertical |\n|:--|--:|--:|\n"
    "| Underside of the asphalt | @across_1 | @down_1 |\n| Top of the subgrade | @across_n | @down_n |\n\n"
    "The tensile strain in the asphalt may not exceed @eps_ta, nor the compressive strain in the subgrade @eps_ca. "
    "Give each strain as a plain positive number.",
    Given(S.h, "150 mm", 30, step=10),
    Given(S.E_1, "3000 MPa", 1000, step=250),
    Given(S.E_n, "60 MPa", 20, step=5),
    Given(S.nu, "0.35"),
    Given(S.P, "50 kN"),
    Given(S.eps_ta, "2.4e-4", 4e-5, step=2e-5),
    Given(S.eps_ca, "6e-4", 1e-4, step=5e-5),
)
def critical_strains(w: Work) -> None:
    nu, base = w["nu"], 300
    structure = layers([w["h"], base], [w["E_1"], 250, w["E_n"]], nu)
    stress = solve(structure, [0, 0, w["P"], 150], 0, 0, [w["h"], w["h"] + base], below=[False, True]).stress
    across, down = w.state(S.across_1, stress[0, 0], "kPa"), w.state(S.down_1, stress[2, 0], "kPa")
    w.state(S.across_n, stress[0, 1], "kPa")
    w.state(S.down_n, stress[2, 1], "kPa")

    w.say(r"By Hooke's law, a strain is the stress along it, less $\mu$ times the sum of the other two, all over $E$.")
    w.say("For a horizontal strain, the other two are the second horizontal stress and the vertical one.")
    w.apply(TENSION)
    slips = [
        Wrong("That is stress over modulus, which holds only when the other two stresses are zero.", across / w["E_1"]),
        Wrong(
            "The vertical stress is a compression, so it adds to the stretch.",
            (across - nu * (across - down)) / w["E_1"],
        ),
    ]
    tension = w.number("Find the horizontal tensile strain in the asphalt.", "eps_t", 3, slips=slips)
    w.say("For the vertical strain, the other two are both horizontal. Change the sign, to make a shortening positive.")
    w.apply(COMPRESSION)
    compression = w.number("Find the vertical compressive strain in the subgrade.", "eps_c", 2)

    cracking, rutting, printed_for = tension / w["eps_ta"], compression / w["eps_ca"], w["P"]
    w.say(f"The asphalt is at {cracking:.3f} of its limit, and the subgrade at {rutting:.3f}.")
    w.choice(
        "Which kind of damage sets the limit on the wheel load?",
        ["Rutting", "Cracking"],
        0 if w.below(cracking, rutting) else 1,
        2,
    )
    w.say("The layers are elastic, so on the same circle every strain is proportional to the load.")
    w.design(
        "Find the greatest wheel load on the same contact circle, as a multiple of 5 kN.",
        S.P,
        range(120_000, 0, -5000),
        lambda page: max(cracking, rutting) * page["P"] / printed_for,
        3,
        unit="kN",
    )
    w.say("A pavement has two limits, at two depths. It is only as good as the one that is reached first.")


@question(
    "Testing a layered program on one ripple",
    "A colleague has written a program for Burmister's theory, and you test it on a single ripple before the ripples "
    "are added. A layer @h thick with a modulus of @E_1 is bonded to deep ground of @E_2. Both are incompressible. The "
    "pressure on the surface is a ripple of height @p and wavenumber @per_metre per metre.",
    Given(S.h, "200 mm", 40, step=10),
    Given(S.E_1, "800 MPa", 200, step=50),
    Given(S.E_2, "80 MPa", 20, step=5),
    Given(S.p, "100 kPa", 30, step=10),
    Given(S.per_metre, "4", 1, step=0.5),
    Given(S.fault, "1", among=("0", "1", "2", "3")),
)
def one_ripple(w: Work) -> None:
    wavenumber = w.found(S.wave, w["per_metre"] / 1000, "In millimetres, the wavenumber is")
    w.apply(f.CONTRAST)
    w.found(S.y, wavenumber * w["h"], "The wavenumber times the thickness is")
    w.apply(RIPPLE_FACTOR)
    slip = Slip("The bracket below the line has the square of $y$.", {"y**2": "y"})
    w.require(abs(w["y"] - 1) > 0.05, "y and its square are too nearly equal")
    w.number(
        "Find Burmister's factor $F_w$. Keep five figures in the contrast and the exponentials.", "F_w", 4, slips=[slip]
    )
    w.apply(RIPPLE_DEFLECTION)
    wrong_layer = Wrong("The factor goes with the upper modulus, not the lower.", w["w_m"] * w["E_1"] / w["E_2"])
    right = w.number("Find the deflection of the surface at the crest.", "w_m", 3, slips=[wrong_layer])

    scrap = w.trial()
    swapped = scrap.apply(RIPPLE_FACTOR, N=-w["N"])
    results = [
        right,
        scrap.apply(RIPPLE_DEFLECTION, F_w=swapped),
        scrap.apply(RIPPLE_DEFLECTION, F_w=1, E_1="E_2"),
        scrap.apply(RIPPLE_DEFLECTION, F_w=1),
    ]
    w.state(S.w_printed, results[int(w["fault"])])
    w.say(
        f"Work each suspicion. The wrong sign makes the factor {swapped:.3g}, and the deflection {results[1]:.3g} mm. "
        f"Uniform ground has a factor of 1, and sinks by {results[2]:.3g} mm with the lower modulus, or "
        f"{results[3]:.3g} mm with the upper."
    )
    w.choice(
        "The program prints @w_printed. What does it do?",
        [
            "It follows the theory correctly",
            "It gives the contrast the wrong sign",
            "It uses the lower modulus throughout",
            "It uses the upper modulus throughout",
        ],
        int(w["fault"]),
        3,
    )
    w.say("The two uniform grounds bound the true deflection. A result on or outside those bounds is wrong at sight.")


QUESTIONS = (culvert_cover, two_mains, plate_to_mat, critical_strains, one_ripple)
