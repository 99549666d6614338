"""Problems on lesson 2, a beam and a slab on springs."""

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.beams import formulas as beams
from ...theory.westergaard import formulas as f
from ._slab import CONCRETE, K_AS_GIVEN, OF_CONCRETE, OTHER_GROUND, THICKNESSES, loads

B = Symbols(
    *beams.S,
    Variable("M_0", "moment under the load, per unit width", "kN*m/m", 20),
    Variable("w_0", "deflection under the load", "m", 0.001),
    Variable("sigma_0", "stress under the load", "kPa", 2000, r"\sigma_{\max}"),
    Variable("s", "spacing of the two loads", "m", 1.5),
)
RECTANGLE = Formula(B, "EI = E*t**3/12", "Bending stiffness per unit width")
PEAK_MOMENT = Formula(B, "M_0 = F/(4*beta)", "Moment under the load")
BEAM_STRESS = Formula(B, "sigma_0 = 6*M_0/t**2", "Stress at the underside")
PAIR_DEFLECTION = Formula(
    B, "w_0 = F*beta/(2*k)*(1 + exp(-beta*s)*(cos(beta*s) + sin(beta*s)))", "Its own deflection and its neighbour's"
)
PAIR_MOMENT = Formula(
    B, "M_0 = F/(4*beta)*(1 + exp(-beta*s)*(cos(beta*s) - sin(beta*s)))", "Its own moment and its neighbour's"
)
AS_A_BEAM = "Treat a strip of unit width as a long beam on springs, with $EI = Eh^3/12$."
DEGREES = Slip(
    "Your calculator is in degrees. The angle $\\beta x$ is in radians.",
    {"cos(beta*s)": "cos(beta*s*pi/180)", "sin(beta*s)": "sin(beta*s*pi/180)"},
)

S = Symbols(
    *f.S,
    Variable("K_spec", "subgrade reaction specified", "N/mm^3", 0.05),
    Variable("share", "subgrade reaction specified, over that measured"),
    Variable("p_0", "greatest pressure under the slab", "MPa", 0.02, r"p_{\max}"),
    Variable("p_a", "pressure allowed under the slab", "MPa", 0.02),
    Variable("eps_x", "shortening of the top along x", "", 5e-5, r"\varepsilon_{x}"),
    Variable("eps_y", "shortening of the top along y", "", 3e-5, r"\varepsilon_{y}"),
    Variable("kappa_x", "sagging curvature along x", "1/mm", 5e-7),
    Variable("kappa_y", "sagging curvature along y", "1/mm", 3e-7),
    Variable("M_x", "bending moment per unit width", "N*mm/mm", 10_000),
    Variable("sigma_x", "stress along x at the underside", "MPa", 2),
    Variable("P_test", "test load", "N", 60_000, r"P_{\mathrm{test}}"),
)
GROUND_FROM_TEST = Formula(S, "K = P**2/(64*D*w_i**2)", "Subgrade reaction from the test")
PRESSURE = Formula(S, "p_0 = K*w_i", "Pressure under the load")
CURVATURE = Formula(S, "kappa_x = 2*eps_x/h", "Curvature along x")
CROSS_CURVATURE = Formula(S, "kappa_y = 2*eps_y/h", "Curvature along y")
MOMENT = Formula(S, "M_x = D*(kappa_x + mu*kappa_y)", "Bending moment")
STRESS = Formula(S, "sigma_x = 6*M_x/h**2", "Stress at the underside")
AS_IF_A_BEAM = Slip("That is a beam's stiffness. A slab's has $1 - \\mu^2$ below the line.", {"1 - mu**2": "1"})


@question(
    "A wall on a floor",
    "A long wall is to stand on a ground floor, far from any joint, and will put @F on it. The floor is @t thick, "
    f"with a modulus of @E, on springs of modulus @k. {AS_A_BEAM}",
    Given(B.F, "70 kN/m", 10, step=2),
    Given(B.t, "160 mm", 10, step=10),
    Given(B.E, "30000 MPa", 4000, step=2000),
    Given(B.k, "40 MPa/m", 15, step=5),
    Given(S.sigma_a, "2.2 MPa", 0.2, step=0.1),
)
def wall_on_a_floor(w: Work) -> None:
    w.apply(RECTANGLE)
    w.apply(beams.DECAY_RATE)
    no_four = Slip("That leaves out the 4 in $4EI$.", {"4*EI": "EI"})
    w.number("Find the rate $\\beta$ at which the deflection dies away.", "beta", 2, slips=[no_four])

    w.apply(PEAK_MOMENT)
    w.apply(BEAM_STRESS)
    w.number("Find the greatest tension in the floor.", "sigma_0", 3, unit="MPa")

    def usage(page: Work) -> float:
        for formula in (RECTANGLE, beams.DECAY_RATE, PEAK_MOMENT):
            page.apply(formula)
        return page.apply(BEAM_STRESS) / (1000 * page["sigma_a"])

    w.design(
        "Find the least thickness of the floor, in steps of 25 mm from 150 mm, that keeps the tension within @sigma_a.",
        B.t,
        [size / 1000 for size in range(150, 525, 25)],
        usage,
        5,
        unit="mm",
    )
    w.say(
        "A thicker floor spreads the load further, and so attracts more moment. The stress falls only as $h^{-5/4}$. "
        "Keeping the first moment and scaling by $h^2$ would give a floor that is too thin."
    )


@question(
    "Two rails on a slab",
    "Two long rails, @s apart, each put @F on a wide slab. The slab is @t thick, with a modulus of @E, on springs of "
    f"modulus @k. {AS_A_BEAM} It is linear, so the effects of the rails add.",
    Given(B.s, "1.5 m", among=("0.6 m", "0.75 m", "0.9 m", "1.5 m", "1.7 m", "2 m")),
    Given(B.F, "80 kN/m", 20, step=5),
    Given(B.t, "300 mm", 50, step=10),
    Given(B.E, "30000 MPa", 4000, step=2000),
    Given(B.k, "50 MPa/m", 20, step=5),
)
def two_rails(w: Work) -> None:
    w.apply(RECTANGLE)
    w.apply(beams.DECAY_RATE)
    w.require(abs(w["beta"] * w["s"] - 1.55) > 0.15, "a calculator in degrees would give the right deflection")
    w.apply(PAIR_DEFLECTION)
    w.number("Find the deflection under one rail.", "w_0", 3, slips=[DEGREES], unit="mm")

    alone = w.trial().apply(PEAK_MOMENT)
    w.apply(PAIR_MOMENT)
    wanted = "Find the bending moment under one rail, per unit width, in kN·m/m."
    both = w.number(wanted, "M_0", 3, slips=[DEGREES, Wrong("That is the moment from one rail alone.", alone)])

    w.say(f"One rail alone gives {alone:.3g} kN·m/m. A neighbour adds a sagging moment only within $\\pi/(4\\beta)$.")
    w.choice(
        "The load is now taken off the second rail. What happens to the tension under the first?",
        ["It falls", "It rises", "It stays the same"],
        0 if w.below(alone, both) else 1,
        1,
    )
    best = ExpressionProblem(
        B,
        "Write the spacing at which the moment under each rail is least, in terms of `beta`.",
        "pi/(2*beta)",
        "",
        "The neighbour's moment goes as $e^{-\\beta s}(\\cos\\beta s - \\sin\\beta s)$. Its slope is "
        "$-2\\beta e^{-\\beta s}\\cos\\beta s$, which first vanishes at $\\beta s = \\pi/2$. There the neighbour takes "
        "off $e^{-\\pi/2}$, or 21%, of the moment: more load can mean less stress.",
        slips=[Slip("That is where the neighbour's moment is zero. Further off it is negative.", {"2": "4"})],
    )
    w.expression(best, 3)


@question(
    "The ground from a load test",
    "A new floor is @h thick. A jack presses on its interior with @P, through a pad small enough to count as a point, "
    f"and the floor sinks by @w_i. {OF_CONCRETE}",
    Given(S.h, "200 mm", 20, step=10),
    Given(S.P, "60 kN", 6, step=2),
    Given(S.w_i, "0.23 mm", 0.03, step=0.01),
    *CONCRETE,
    Given(S.share, "0.85", among=("0.8", "0.85", "0.94", "0.96", "1.08", "1.15")),
)
def ground_from_a_test(w: Work) -> None:
    w.apply(f.BENDING_STIFFNESS)
    w.number("Find the bending stiffness of the floor, in kN·m.", "D", 2, slips=[AS_IF_A_BEAM], unit="kN*m")

    inverse = ExpressionProblem(
        S,
        "Write the modulus of subgrade reaction in terms of the load `P`, the deflection `w_i` and the stiffness `D`.",
        "P**2/(64*D*w_i**2)",
        "",
        "The unknown is in $P/8Kl^2$ twice, since $l^2 = \\sqrt{D/K}$. So $w_i = P/(8\\sqrt{KD})$. Square that.",
    )
    w.expression(inverse, 3)

    w.state(S.K_spec, w["share"] * w.apply(GROUND_FROM_TEST), "MPa/m", figures=2)
    found = w.number("Find the modulus of subgrade reaction.", "K", 3, unit="MPa/m")

    least = w.found(OTHER_GROUND, found / 1.05**2, "$K$ goes as $1/w_i^2$, so a deflection 5% greater gives", "MPa/m")
    w.choice(
        "The contract asks for at least @K_spec. The true deflection may be up to 5% more than the reading, but is not "
        "less. What does the test show?",
        ["The ground surely complies", "The ground surely falls short", "The test cannot decide"],
        1 if w.below(found, w["K_spec"]) else 2 if w.below(least, w["K_spec"]) else 0,
        2,
    )
    w.say("A deflection is forgiving of an error in $K$. For the same reason it is a blunt way to measure $K$.")


@question(
    "A floor on insulation",
    "The floor of a cold store lies on boards of insulation. Boards and ground together have a modulus of subgrade "
    f"reaction of @K. A rack's leg puts @P on the interior of the floor: take it as a point load. {OF_CONCRETE}",
    Given(S.K, "25 MPa/m", 10, step=5),
    Given(S.P, "120 kN", 15, step=5),
    *CONCRETE,
    Given(S.h, "170 mm", 10, step=10),
    Given(S.p_a, "13 kPa", 2, step=0.5),
    Given(S.w_a, "0.55 mm", 0.1, step=0.05),
)
def floor_on_insulation(w: Work) -> None:
    def usage(page: Work) -> float:
        page.apply(f.RADIUS)
        return max(page.apply(f.POINT_DEFLECTION) / page["w_a"], page.apply(PRESSURE) / page["p_a"])

    usage(w)
    wanted = "Find the greatest pressure that the leg puts on the boards under a floor @h thick."
    w.number(wanted, "p_0", 3, slips=[K_AS_GIVEN], unit="kPa")
    w.design(
        "The boards creep if the leg adds more than @p_a, and the rack may sink by at most @w_a. Find the least "
        "thickness, in steps of 10 mm, that meets both limits.",
        S.h,
        THICKNESSES,
        usage,
        4,
    )
    pressure, deflection = w["p_0"] / w["p_a"], w["w_i"] / w["w_a"]
    w.say(
        f"The pressure is at {pressure:.2f} of its limit and the deflection at {deflection:.2f}. Stiffer springs "
        "shorten $l$. That lowers the deflection, as $K^{-1/2}$, but raises the pressure $P/8l^2$, as $K^{1/2}$."
    )
    w.choice(
        "Which limit governs, and would slightly stiffer ground ease it?",
        [
            "The pressure, and it would",
            "The pressure, and it would not",
            "The deflection, and it would",
            "The deflection, and it would not",
        ],
        2 if w.below(pressure, deflection) else 1,
        3,
    )
    w.say("Stiffer ground trades one limit against the other. Only a stiffer slab eases both.")


@question(
    "Two gauges on a slab",
    "A wheel of @P_test stands on a slab @h thick. Two gauges on the top face, at one point close to the wheel, show "
    "that it shortens by a strain of @eps_x along $x$ and of @eps_y along $y$. The slab is not twisted there. "
    f"{OF_CONCRETE} Use thin-plate theory.",
    Given(S.P_test, "60 kN", 10, step=5),
    Given(S.h, "200 mm", 20, step=10),
    Given(S.eps_x, "0.000048", 0.000008, step=0.000001),
    Given(S.eps_y, "0.000028", 0.000008, step=0.000001),
    *CONCRETE,
    Given(S.sigma_a, "2.5 MPa", 0.3, step=0.1),
)
def two_gauges(w: Work) -> None:
    w.say("Strain is curvature times the distance from the middle of the slab, which for a face is $h/2$.")
    for formula in (CURVATURE, CROSS_CURVATURE, f.BENDING_STIFFNESS, MOMENT):
        w.apply(formula)
    one_way = Slip("That leaves out the moment which the curvature along $y$ makes.", {"mu*kappa_y": "0*kappa_y"})
    wanted = "Find the size of the moment $M_x$ per unit width, in kN·m/m."
    w.number(wanted, "M_x", 4, slips=[one_way, AS_IF_A_BEAM], unit="kN*m/m")

    w.apply(STRESS)
    w.number("Find the size of the stress along $x$ at the faces of the slab.", "sigma_x", 2)

    w.say("The top shortens, so the underside stretches, and more along $x$. A crack opens square to the tension.")
    w.choice(
        "Under a growing load, how would the slab first crack at this point?",
        [f"From the {face}, running along ${axis}$" for face in ("top", "underside") for axis in "xy"],
        3,
        1,
    )
    w.say("The slab is linear, so the stress grows in proportion to the load.")
    w.design(
        "Find the greatest load on the same print, in steps of 5 kN, that keeps the tension here within @sigma_a.",
        S.P,
        loads(250, 5),
        lambda page: page["sigma_x"] * page["P"] / page["P_test"] / page["sigma_a"],
        3,
        unit="kN",
    )
    w.say("In a slab, the modulus times one strain is not the stress. It takes two gauges to find either stress.")


QUESTIONS = (wall_on_a_floor, two_rails, ground_from_a_test, floor_on_insulation, two_gauges)
