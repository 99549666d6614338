"""Problems on lesson 10, settlement on layered ground."""

from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...solvers.layered.solver import layers
from ...theory.layered import footing
from ...theory.layered import formulas as f

S = Symbols(
    *f.S,
    Variable("bottom", "depth of the layer's underside", "mm"),
    Variable("extra", "added thickness", "mm"),
    Variable("E_better", "modulus with more cement", "MPa"),
    Variable("d_old", "diameter of the old tank", "mm", circular=True),
    Variable("q_old", "pressure under the old tank", "MPa"),
    Variable("S_old", "settlement of the old tank", "mm"),
)
SQUARE_ROOT = Slip("The equivalent thickness has the cube root of the moduli, not the square root.", {"2/3": "1"})


def _circle_factor(w: Work, into: Variable, depth: str) -> None:
    w.apply(f.RELATIVE_DEPTH, z=depth)
    w.apply(f.CIRCLE_FACTOR, into, into.meaning.capitalize())


def _two_layers(w: Work, title: str) -> float:
    return w.apply(f.THREE_LAYERS, title=f"{title}, with no middle layer", K_2="K_1", E_2="E_n")


def _guideline(w: Work) -> float:
    """Of a circle on two layers with one Poisson's ratio."""
    w.apply(f.CIRCLE_FACTOR, S.K_0, "Settlement factor at the footing", n=0)
    _circle_factor(w, S.K_1, "H")
    return _two_layers(w, "The guideline's sum")


@question(
    "How deep to mix the cement",
    "A tank @B in diameter presses evenly with @q on deep clay with a modulus of @E_n. The top @H is to be mixed with "
    "cement, which raises its modulus to @E_1. Both materials have a Poisson's ratio of @nu. All settlements are at "
    "the centre.",
    Given(S.B, "8 m", 2, step=0.5),
    Given(S.q, "100 kPa", 20, step=5),
    Given(S.E_n, "10 MPa", 2, step=1),
    Given(S.H, "1.5 m", among=("1 m", "1.5 m", "2 m")),
    Given(S.E_1, "250 MPa", 50, step=10),
    Given(S.nu, "0.5"),
    Given(S.S_a, "25 mm", among=("20 mm", "25 mm", "30 mm")),
)
def mixing_depth(w: Work) -> None:
    _guideline(w)
    w.number("Find the settlement by the guideline's formula.", "S", 3)
    w.found(S.a, w["B"] / 2, "The radius is", "m")
    w.apply(f.BARBER_SETTLEMENT)
    w.number("Find it by Barber's formula.", "S", 3, slips=[SQUARE_ROOT])
    w.design(
        "By Barber's formula, find the least depth of mixing, as a multiple of 0.5 m, that keeps the settlement within "
        "@S_a.",
        S.H,
        range(1000, 8500, 500),
        lambda page: page.apply(f.BARBER_SETTLEMENT) / page["S_a"],
        4,
        unit="m",
    )
    w.say("The guideline sees only that the mixed layer shortens less. Barber's formula also lets it spread the load.")


@question(
    "Which formula for this site?",
    "A silo's flexible round base, @B in diameter, presses with @q. A borehole shows @H of soil with a modulus of "
    "@E_1, over deep soil of @E_n. Both have a Poisson's ratio of @nu. All settlements are at the centre.",
    Given(S.B, "6 m", 1, step=0.5),
    Given(S.q, "120 kPa", 20, step=10),
    Given(S.H, "3 m", 0.5, step=0.25),
    Given(S.E_1, "8 MPa", among=("7 MPa", "8 MPa", "10 MPa", "200 MPa", "250 MPa", "300 MPa")),
    Given(S.E_n, "35 MPa", 5, step=1),
    Given(S.nu, "0.3"),
    Given(S.S_a, "20 mm", among=("15 mm", "20 mm", "25 mm")),
)
def which_formula(w: Work) -> None:
    _guideline(w)
    guideline = w.number("Find the settlement by the guideline's formula.", "S", 3)
    w.apply(f.EQUIVALENT_THICKNESS, E_m="E_1", nu_m="nu", nu_n="nu")
    _circle_factor(w, S.K_1, "H_e")
    _two_layers(w, "The modified sum")
    modified = w.number("Find it by Hirai's modified formula.", "S", 3)

    soft_on_top, pressure = w.below(w["E_1"], w["E_n"]), w["q"]
    exact = footing.exact(footing.Footing(pressure, w["B"]), layers([w["H"]], [w["E_1"], w["E_n"]], w["nu"]))
    w.say(
        "The upper layer is the softer. It does not act as a plate, and to shrink it throws away soil that settles."
        if soft_on_top
        else "The upper layer is the stiffer. It spreads the load, which the guideline ignores."
    )
    w.say(f"Layered theory gives {float(exact):.1f} mm.")
    w.require((abs(guideline - exact) < abs(modified - exact)) == soft_on_top, "the lesson's rule should hold")
    w.choice(
        "Which of the two lies nearer to layered theory on ground of this kind?",
        ["Hirai's modified formula", "The guideline's formula"],
        int(soft_on_top),
        2,
    )
    w.say("Settlement is proportional to pressure.")
    w.design(
        "By that formula, find the greatest pressure, as a multiple of 20 kPa, that keeps the settlement within @S_a.",
        S.q,
        [kilopascals / 1000 for kilopascals in range(600, 0, -20)],
        lambda page: (guideline if soft_on_top else modified) * page["q"] / pressure / page["S_a"],
        2,
        unit="kPa",
    )
    w.say("Choose the formula by the order of the layers, and never because it gives the smaller number.")


@question(
    "A buried raft",
    "A flexible raft, @B by @L, adds @q to the ground at a depth of @D_f. Dense gravel with a modulus of @E_1 and a "
    "Poisson's ratio of @nu_m reaches from the surface to a depth of @bottom. Below it is deep clay, with @E_n and "
    "@nu_n. Use Hirai's modified formula for the centre. At the raft's base the settlement factor is @K_0.",
    Given(S.B, "6 m", 1, step=0.5),
    Given(S.L, "12 m", 2, step=1),
    Given(S.q, "100 kPa", 20, step=5),
    Given(S.D_f, "1.5 m", 0.3, step=0.1),
    Given(S.bottom, "4.5 m", 0.5, step=0.1),
    Given(S.E_1, "120 MPa", 20, step=10),
    Given(S.nu_m, "0.3"),
    Given(S.E_n, "15 MPa", 3, step=1),
    Given(S.nu_n, "0.45"),
    Given(S.extra, "1 m", among=("0.5 m", "0.6 m", "0.8 m", "1 m")),
    Given(S.E_better, "190 MPa", 30, step=10),
)
def buried_raft(w: Work) -> None:
    w.state(S.K_0, footing.Footing(w["q"], w["B"], w["L"]).factor(0, w["nu_n"]), figures=4)

    def factor() -> None:
        w.apply(f.RELATIVE_DEPTH, z="H_e")
        w.apply(f.RECTANGLE_FACTOR, S.K_1, "The factor there, with the clay's Poisson's ratio", nu="nu_n")

    gravel = w.found(S.H, w["bottom"] - w["D_f"], "Only the gravel below the raft counts:", "m")
    equivalent = w.apply(f.EQUIVALENT_THICKNESS, E_m="E_1")
    from_surface = Wrong("That counts the gravel above the raft's base too.", equivalent * w["bottom"] / gravel)
    w.number("Find the equivalent depth of the clay below the raft's base.", "H_e", 2, slips=[from_surface], unit="m")
    w.found(S.m, w["L"] / w["B"], "The length over the width is")
    factor()
    w.number("Find the settlement factor at that depth.", "K_1", 3)
    _two_layers(w, "The modified sum")
    w.number("Find the settlement.", "S", 2)

    w.apply(f.EQUIVALENT_THICKNESS, title="With the raft raised", E_m="E_1", H=gravel + w["extra"])
    factor()
    raised = _two_layers(w, "The sum")
    w.apply(f.EQUIVALENT_THICKNESS, title="With the gravel grouted", E_m="E_better")
    factor()
    grouted = w.apply(f.THREE_LAYERS, title="The sum", E_1="E_better", K_2="K_1", E_2="E_n")
    w.choice(
        "Which change lowers the settlement more, if the added pressure stays the same?",
        ["Founding the raft @extra higher", "Grouting the gravel, to a modulus of @E_better"],
        0 if w.below(raised, grouted) else 1,
        3,
    )
    w.say("Thickness enters the equivalent depth in full, and modulus only by its cube root.")


_RIGID = ExpressionProblem(
    Symbols(
        Variable("q", "pressure", "MPa", 0.1),
        Variable("r", "radius", "mm", 5000, circular=True),
        Variable("H", "thickness", "mm", 3000),
        Variable("E", "modulus of the clay", "MPa", 10),
    ),
    "Let the treated layer become perfectly rigid. Write the settlement that the guideline's formula still gives, in "
    "terms of the pressure `q`, the tank's radius `r`, the layer's thickness `H` and the clay's modulus `E`.",
    "3*q*r**2/(2*E*sqrt(r**2 + H**2))",
    "",
    r"The layer's own term vanishes, and the clay's is left. Its factor is $0.75/\sqrt{1 + n^2}$ with $n = H/r$, and "
    "it multiplies the pressure and the width $2r$, over the modulus. A rigid layer would really not settle at all.",
)


@question(
    "Learning from the old tank",
    "An old tank @d_old in diameter stands directly on deep uniform clay. When it was filled it pressed with @q_old, "
    "and its centre sank at once by @S_old. A new tank @d in diameter will press with @q on the same clay, whose top "
    "@H will be treated with cement. Both tanks are flexible, and both materials incompressible.",
    Given(S.d_old, "6 m", 1, step=0.5),
    Given(S.q_old, "60 kPa", 10, step=5),
    Given(S.S_old, "27 mm", 5, step=1),
    Given(S.d, "10 m", 1, step=0.5),
    Given(S.q, "90 kPa", 10, step=5),
    Given(S.H, "3.5 m", 0.5, step=0.5),
    Given(S.S_a, "30 mm", among=("25 mm", "30 mm", "35 mm")),
)
def old_tank(w: Work) -> None:
    modulus = f.DISC_DEFLECTION.evaluate(nu=0.5, q=w["q_old"], a=w["d_old"] / 2, E=1) / w["S_old"]
    w.found(
        S.E_n, modulus, "At the surface the factor is 0.75. Times pressure and width, over the settlement, it gives"
    )
    w.number("Find the clay's modulus.", "E_n", 3, slips=[Wrong("That leaves out the factor 0.75.", modulus / 0.75)])
    w.expression(_RIGID, 3)
    w.found(S.a, w["d"] / 2, "The new tank's radius is", "m")
    w.design(
        "The contractor's mixes give moduli of 50, 100, 200, 400, 800 and 1600 MPa. By Barber's formula, find the "
        "lowest of them that keeps the new tank's centre within @S_a.",
        S.E_1,
        (50, 100, 200, 400, 800, 1600),
        lambda page: page.apply(f.BARBER_SETTLEMENT) / page["S_a"],
        4,
    )
    floor = f.CIRCLE_FACTOR.evaluate(nu=0.5, n=w["H"] / w["a"]) * w["q"] * w["d"] / w["E_n"]
    w.require(floor > w["S_a"], "the guideline would allow a design")
    w.say(f"By the guideline even a rigid layer leaves {floor:.0f} mm, so it would have rejected every mix.")


QUESTIONS = (mixing_depth, which_formula, buried_raft, old_tank)
