"""Problems on lesson 1: tyre prints, units, and what a constant hides."""

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...core.units import factor
from ...theory.westergaard import formulas as f
from ._slab import K_AS_GIVEN, loads, one_fault_of, report

S = Symbols(
    *f.S,
    Variable("d_p", "diameter of the plate", "mm", 450, circular=True),
    Variable("q_p", "pressure under the plate", "MPa", 1.2),
    Variable("l_sheet", "colleague's result", "mm", 900, r"l_{\mathrm{sheet}}"),
    Variable("n_l", "greatest joint spacing, in radii of relative stiffness", "", 5),
    Variable("c_l", "constant of the office rule", "", 40),
    Variable("E_rule", "modulus hidden in the rule", "MPa", 30_000, r"E_{\mathrm{rule}}"),
    Variable("l_rule", "radius by the office rule", "mm", 900, r"l_{\mathrm{rule}}"),
    Variable("allowed", "error allowed", "percent", 5),
    Variable("L_p", "length of the print", "mm", 300),
    Variable("B_p", "width of the print", "mm", 180),
    Variable("B_t", "width of the tread", "mm", 200),
    Variable("A_p", "area of the print", "mm^2", 50_000, r"A_{\mathrm{print}}"),
)
PLATE_PRESSURE = Formula(S, "q_p = 4*P/(pi*d_p**2)", "Pressure under the plate")
PRINT_AREA = Formula(S, "A_p = P/q", "Area of the print")
PRINT_LENGTH = Formula(S, "L_p = sqrt(A_p/(0.24 + 0.09*pi))", "Length of the print")
PRINT_WIDTH = Formula(S, "B_p = 0.6*L_p", "Width of the print")

POUNDS = "Take 1 in as 25.4 mm and 1 lbf as 4.448 N. A psi is 1 lbf/in²"
STEPS = ("An identity", "A substitution of an assumed value", "A rounding", "A conversion of units")


@question(
    "A plate to stand for a tyre",
    "An apron is to be proved by jacking a steel plate against it with the load of one aircraft wheel. The maker's "
    f"data sheet gives the wheel load as @P and the tyre pressure as @q. {POUNDS}.",
    Given(S.P, "45000 lbf", 15000, step=1000),
    Given(S.q, "190 psi", 30, step=5),
)
def plate_for_a_tyre(w: Work) -> None:
    w.say("Convert first. A psi is 4.448/25.4² = 0.006895 MPa.")
    w.apply(f.CONTACT_RADIUS)
    no_pi = Slip("That is the side of a square print. A circle has the area $\\pi r^2$.", {"pi*q": "q"})
    w.number("Find the radius of the tyre's circular print, in mm.", "r", 3, slips=[no_pi])
    w.design(
        "Plates are made in diameters from 300 mm, in steps of 50 mm. Find the smallest that presses on the apron no "
        "harder than the tyre does.",
        S.d_p,
        range(300, 850, 50),
        lambda page: page.apply(PLATE_PRESSURE) / page["q"],
        4,
    )
    w.say("With the tyre's pressure on the whole plate, the load is that pressure times the plate's area.")
    w.found(S.P, w["P"] * w["q"] / w["q_p"], "So raise the load in the ratio of the two pressures, to", "kN")
    w.number("What load on that plate would give exactly the tyre's pressure?", "P", 3, unit="kN")
    w.say("Load, pressure and size are tied by equilibrium. A plate of the wrong size can match only one of the two.")


@question(
    "An American drawing",
    "A drawing shows a slab @h thick, with a modulus of @E and a Poisson's ratio of @mu, on ground whose modulus of "
    f"subgrade reaction is @K. {POUNDS}, and a pci is 1 lbf/in³.",
    Given(S.h, "10 in", 2, step=0.5),
    Given(S.E, "4400 ksi", 600, step=100),
    Given(S.mu, "0.15"),
    Given(S.K, "200 pci", 100, step=10),
    Given(S.n_l, "5", among=("4.5", "5")),
    one_fault_of(4),
)
def american_drawing(w: Work) -> None:
    w.say("A pci is 4.448/25.4³ = 0.0002714 N/mm³, and a ksi is 6.895 MPa.")
    radius = w.apply(f.RADIUS)
    scrap = w.trial()
    results = [
        scrap.apply(f.RADIUS, h=w["h"] * factor("mm", "in")),
        scrap.apply(f.RADIUS, K=w["K"] * factor("N/mm^3", "MPa/m")),
        scrap.apply(f.RADIUS, E=w["E"] * factor("MPa", "psi")),
        scrap.apply(f.RADIUS, K=w["K"] * factor("N/mm^3", "lbf/in^3") * factor("psi", "MPa")),
    ]
    fault = report(w, S.l_sheet, results)
    w.number("Find the radius of relative stiffness, in mm. A ksi is 1000 psi.", "l", 4, slips=[K_AS_GIVEN])

    w.say(
        "Each mistake multiplies $l$ by a factor of its own, whatever the slab. In the order of the options they are "
        "{:.3f}, {:.3f}, {:.2f} and {:.3f}. ".format(*(result / radius for result in results))
        + f"The colleague's result is {w['l_sheet'] / radius:.3g} times the true one."
    )
    w.choice(
        "A colleague, who meant to work in N and mm, gets @l_sheet. Which one mistake explains that?",
        [
            "The thickness was left in inches",
            "The subgrade reaction was put in as MPa/m",
            "The concrete's modulus was put in as psi",
            "The pci were converted as if they were psi",
        ],
        fault,
        3,
    )
    w.design(
        "The owner allows joints to be at most @n_l radii of relative stiffness apart. Find the greatest spacing, in "
        "steps of 0.5 m.",
        S.L_x,
        range(9000, 1500, -500),
        lambda page: page["L_x"] / (page["n_l"] * page["l"]),
        3,
        unit="m",
    )
    w.say("A pavement's $l$ is near a metre. Knowing that catches a slip of units before it reaches a drawing.")


@question(
    "What an office rule hides",
    "An old office rule gives the radius of relative stiffness in mm as $c_l\\,(h^3/K)^{1/4}$, with $h$ in mm, $K$ in "
    "MPa/m and $c_l$ = @c_l. Its author took Poisson's ratio as @mu, and left no other note. You are asked to use it "
    "for a slab @h thick on ground of @K. The slab is of lean concrete, with a modulus of @E and the same Poisson's "
    "ratio.",
    Given(S.c_l, "40.5", 1.5, step=0.1),
    Given(S.mu, "0.15"),
    Given(S.h, "220 mm", 40, step=10),
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.E, "18000 MPa", 6000, step=1000),
    Given(S.allowed, "10 %", among=("10 %", "15 %")),
)
def office_rule(w: Work) -> None:
    w.say(
        "With $K$ in MPa/m, the formula for $l$ needs $K/1000$. Set it equal to the rule and cancel $h^3/K$: "
        "$c_l^4 = 1000E/[12(1 - \\mu^2)]$, with $E$ in MPa."
    )
    hidden = w.found(S.E_rule, w["c_l"] ** 4 * 12 * (1 - w["mu"] ** 2) / 1000, "So")
    no_poisson = Wrong("That leaves out $1 - \\mu^2$.", hidden / (1 - w["mu"] ** 2))
    w.number("What modulus of concrete did the author assume?", "E_rule", 4, slips=[no_poisson])

    w.say("The rule is true for one modulus only. The other steps hold for every concrete, or very nearly.")
    w.choice("Which kind of step, on the way to the rule, stops it from serving for every concrete?", STEPS, 1, 1)

    w.apply(f.RADIUS)
    true = w.number("Find the true radius of relative stiffness of your slab.", "l", 3, slips=[K_AS_GIVEN])

    by_rule = w.found(S.l_rule, w["c_l"] * (w["h"] ** 3 / (1000 * w["K"])) ** 0.25, "The rule gives")
    w.say(f"That is {by_rule / true:.3f} times the true value: the fourth root of the ratio of the two moduli.")
    w.choice(
        "The rule may be used if it is within @allowed of the true value. May it?",
        ["Yes: it is close enough", "No: it is too high", "No: it is too low"],
        0 if w.below(by_rule / true, 1 + w["allowed"] / 100) else 1,
        2,
    )
    w.say("This constant holds an assumption and a conversion of units, and shows neither.")


@question(
    "A print that is not round",
    "A lorry tyre's print is taken as a rectangle with a semicircle on each end. Its whole length is $L_p$ and its "
    "width is $0.6L_p$. The tyre carries @P at a pressure of @q, which acts evenly over the print.",
    Given(S.P, "24 kN", 4, step=1),
    Given(S.q, "0.75 MPa", 0.1, step=0.05),
    Given(S.B_t, "200 mm", 20, step=5),
)
def oblong_print(w: Work) -> None:
    area = ExpressionProblem(
        S,
        "Write the area of the print in terms of `L_p`.",
        "(0.24 + 0.09*pi)*L_p**2",
        "",
        "The two ends make one circle of radius $0.3L_p$. They leave a rectangle $0.4L_p$ long and $0.6L_p$ wide.",
        slips=[Slip("The semicircles are part of the length, so the rectangle is only $0.4L_p$.", {"0.24": "0.6"})],
    )
    w.expression(area, 3)

    w.apply(PRINT_AREA)
    w.apply(PRINT_LENGTH)
    w.require(w.trial().apply(PRINT_WIDTH) < w["B_t"], "the print is wider than the tread")
    whole = Slip("That gives the rectangle the whole length of the print.", {"0.24": "0.6"})
    w.number("Find the length of the print.", "L_p", 2, slips=[whole])

    w.say("Nothing is assumed and no unit changes. A constant is shortened, within half a unit of its last digit.")
    w.choice("In working that out, a student writes 3.142 for $\\pi$. Which kind of step is that?", STEPS, 2, 1)

    def usage(page: Work) -> float:
        page.apply(PRINT_AREA)
        page.apply(PRINT_LENGTH)
        return page.apply(PRINT_WIDTH) / page["B_t"]

    w.design(
        "The print cannot be wider than the tread, which is @B_t. Find the greatest load, in steps of 5 kN, for which "
        "this picture of the print can hold at the same pressure.",
        S.P,
        loads(100, 5),
        usage,
        4,
        unit="kN",
    )
    w.say("Equilibrium fixes only the area. The shape is an assumption, and an assumption has a range.")


QUESTIONS = (plate_for_a_tyre, american_drawing, office_rule, oblong_print)
