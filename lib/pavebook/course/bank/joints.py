"""Problems on lesson 22, joints and dowels."""

from ...core.problem import ExpressionProblem, Slip, legend
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.joints import dowels
from ...theory.joints import formulas as f
from ...theory.westergaard import formulas as slab
from ._slab import CONCRETE, ON_GROUND, loads

S = Symbols(
    *f.S,
    Variable("n_l", "greatest length, in radii of relative stiffness", "", 5),
    Variable("lane", "width of a lane", "mm", 3600),
    Variable("shoulder", "width of the shoulder", "mm", 2500),
    Variable("s_w", "spacing of the wheels", "mm", 600),
    Variable("P_a", "load allowed on a dowel", "N", 15_000),
    Variable("sigma_fault", "bearing stress allowed against faulting", "MPa", 10.3),
    Variable("E_g", "elastic modulus of the glass-fibre dowels", "MPa", 45_000),
    Variable("sigma_g", "bearing stress under a glass-fibre dowel", "MPa", 25, r"\sigma_{b,g}"),
)
WEIGHT = (Given(S.gamma, "24 kN/m^3"), Given(S.f, "1.5", 0.3, step=0.1))
STEEL_DOWEL = (Given(S.E_s, "200000 MPa"), Given(S.K_d, "400 N/mm^3"), Given(S.z, "6 mm", 2, step=1))
SHARING = (
    "Half of each wheel's load crosses the joint. The dowels' shares of it fall in a straight line, to nothing at a "
    "distance $l$ from the wheel."
)
WHOLE_WHEEL = Slip("Only half of the wheel's load crosses the joint.", {"2*n_e": "n_e"})
CLOSED = Slip("That leaves out the moment from the joint's width.", {"2 + beta*z": "2"})
ROW = 12  # dowels, which is more than any wheel here can reach


def end_dowel(page: Work, wheel: float = 0, into: Variable = S.P_t) -> float:
    """Its load from a wheel at that distance from it."""
    weights = dowels.weights([place * page["s_d"] for place in range(ROW)], [wheel], page["l"])[0]
    listed = ", ".join(f"{weight:.3f}" for weight in weights if weight > 0)
    page.found(S.n_e, weights.sum(), f"From the end of the row, the weights are {listed}. Their sum is")
    return page.apply(f.DOWEL_SHARE, into, "Load on the end dowel", c=float(weights[0]))


def bearing(page: Work, into: Variable = S.sigma_b, modulus: str = "E_s") -> float:
    page.apply(f.DOWEL_INERTIA)
    page.apply(f.DECAY_RATE, E_s=modulus)
    return page.apply(f.BEARING_STRESS, into, E_s=modulus)


@question(
    "Three limits on a slab's length",
    "A farm road with no dowels is @h thick and weighs @gamma. It lies on a base with a coefficient of friction of @f, "
    f"which lets it make @C of its free movement. {ON_GROUND} The road cools by @dT after placing, with $\\alpha$ = "
    "@alpha, and shrinks by a strain of @eps_s.",
    Given(S.h, "210 mm", 30, step=10),
    *WEIGHT,
    Given(S.C, "0.65", among=[str(share) for share in f.BASE_FACTORS.values()]),
    *CONCRETE,
    Given(slab.S.K, "40 MPa/m", 15, step=5),
    Given(S.dT, "28 °C", 6, step=1),
    Given(S.alpha, "0.00001 /°C"),
    Given(S.eps_s, "0.00012", 0.00004, step=0.00002),
    Given(S.L, "6 m", 0.5, step=0.5),
    Given(S.sigma_a, "0.3 MPa", 0.05, step=0.05),
    Given(S.dL_a, "1.25 mm"),
    Given(S.n_l, "5"),
)
def three_limits(w: Work) -> None:
    w.apply(f.FRICTION_STRESS)
    whole = Wrong(
        "Each half of the slab is dragged toward the middle, so only half the length counts.", 2 * w["sigma_f"]
    )
    w.number("The contractor proposes joints @L apart. Find the stress from friction.", "sigma_f", 2, slips=[whole])
    w.apply(f.JOINT_OPENING)
    dry = Slip("That leaves out the drying shrinkage.", {"alpha*dT + eps_s": "alpha*dT"})
    w.number("Find how far those joints open.", "dL", 2, slips=[dry])

    limits = [w.apply(f.LENGTH_FOR_FRICTION), w.apply(f.LENGTH_FOR_OPENING), w["n_l"] * w.apply(slab.RADIUS)]
    w.say("The three limits allow {:.1f}, {:.2f} and {:.2f} m.".format(*(limit / 1000 for limit in limits)))
    w.below(*sorted(limits)[:2])
    w.choice(
        "The owner limits the friction stress to @sigma_a and the opening to @dL_a. Against curling, a slab may be at "
        "most @n_l radii of relative stiffness long. Which limit governs?",
        ["Friction", "The opening", "Curling"],
        limits.index(min(limits)),
        3,
    )
    w.design(
        "Find the greatest spacing of the joints, in steps of 0.25 m.",
        S.L,
        range(8000, 2000, -250),
        lambda page: page["L"] / min(limits),
        3,
        unit="m",
    )
    w.say("Friction would allow a far longer slab. It is the joint and the sun that keep slabs short.")


@question(
    "Tying a carriageway",
    "From left to right, a carriageway has three lanes, each @lane wide, and a shoulder @shoulder wide. All are @h "
    "thick and weigh @gamma, and all three joints between them are tied. The coefficient of friction is @f. The bars "
    "have a diameter of @d_t, and may work at @f_s with a bond stress of @tau_b. The bars of a joint must drag all the "
    "concrete between it and the nearer free edge.",
    Given(S.lane, "3.5 m", among=("3.25 m", "3.5 m", "3.65 m")),
    Given(S.shoulder, "2.5 m", 0.5, step=0.25),
    Given(S.h, "260 mm", 30, step=10),
    *WEIGHT,
    Given(S.d_t, "16 mm", among=("14 mm", "16 mm")),
    Given(S.f_s, "190 MPa", 20, step=10),
    Given(S.tau_b, "2.4 MPa"),
)
def tied_carriageway(w: Work) -> None:
    widths = [w["lane"], w["lane"] + w["shoulder"], w["shoulder"]]
    w.say(
        "From the left, the joints are {:g}, {:g} and {:g} m from the nearer edge.".format(*(x / 1000 for x in widths))
    )
    w.choice("Which joint needs the most steel?", ["The left one", "The middle one", "The right one"], 1, 1)

    w.found(S.L_e, max(widths), "The middle joint drags a lane and the shoulder:")
    steel = w.apply(f.TIE_AREA)
    slips = [
        Wrong("That drags one lane only.", steel * w["lane"] / w["L_e"]),
        Wrong("That drags the wider side. The narrower side slides first.", steel * 2 * w["lane"] / w["L_e"]),
    ]
    w.number("Find the steel that this joint needs, in mm²/m.", "A_s", 3, slips=slips, unit="mm^2/m")

    w.apply(f.BAR_AREA)
    w.design(
        "Find the greatest spacing of its bars, in steps of 50 mm.",
        S.s_t,
        range(1500, 150, -50),
        lambda page: page["A_s"] / page.apply(f.STEEL_PROVIDED),
        3,
    )
    w.apply(f.BOND_LENGTH)
    needed = w.apply(f.TIE_LENGTH)
    w.design(
        "Find the least length of a bar, in steps of 50 mm. It must develop its allowable stress by bond, and have the "
        "customary 3 in to spare.",
        S.t_p,
        range(300, 1250, 50),
        lambda page: needed / page["t_p"],
        3,
    )
    w.say("Each width that is tied on adds to the drag at the inner joints. The bar's length does not depend on it.")


@question(
    "Two wheels at the end of a joint",
    "A lift truck crosses a long dowelled joint on two wheels of @P each, @s_w apart. The outer wheel is over the end "
    f"dowel, and the dowels are @s_d apart. The slab is @h thick. {ON_GROUND} {SHARING}",
    Given(S.P, "55 kN", 10, step=5),
    Given(S.s_w, "600 mm", among=("450 mm", "600 mm", "750 mm")),
    Given(S.s_d, "300 mm"),
    Given(S.h, "290 mm", 30, step=10),
    *CONCRETE,
    Given(slab.S.K, "45 MPa/m", 15, step=5),
    Given(S.P_a, "16 kN", 2, step=1),
)
def two_wheels_on_dowels(w: Work) -> None:
    w.apply(slab.RADIUS)
    end_dowel(w, into=S.P_w)
    effective = w["n_e"]
    outer = w.number("Find the load on the end dowel from the outer wheel.", "P_w", 3, slips=[WHOLE_WHEEL], unit="kN")

    w.say("The inner wheel has dowels on both sides, so it has an effective number of its own.")
    inner = end_dowel(w, w["s_w"], S.P_w)
    w.found(S.P_t, outer + inner, "Add the outer wheel's part:", "kN")
    same = Wrong("That uses the outer wheel's effective number for both.", outer + inner * w["n_e"] / effective)
    per_load = w.number("Find its load from both wheels.", "P_t", 3, slips=[same], unit="kN") / w["P"]

    w.say("The shares do not depend on the size of the load.")
    w.design(
        "The end dowel may carry @P_a. Find the greatest load on each wheel, in steps of 5 kN.",
        S.P,
        loads(150, 5),
        lambda page: per_load * page["P"] / page["P_a"],
        3,
        unit="kN",
    )
    w.say("A shorter $l$ is a shorter reach. Fewer dowels share the outer wheel, and the one under it takes more.")
    w.choice(
        "Which change would raise the end dowel's load from the outer wheel?",
        ["A stiffer base", "A thicker slab", "Closer dowels", "A stiffer concrete"],
        0,
        1,
    )


@question(
    "A dowel for bearing, and for faulting",
    "A wheel of @P stands over the end dowel of a long row. The dowels are @s_d apart, and $l$ is @l. "
    f"{SHARING} The joint is @z wide. The steel's modulus is @E_s, the modulus of dowel support is @K_d, and the "
    "concrete's compressive strength is @f_c. Dowels come in diameters of 16, 20, 25, 28, 32, 36, 40, 45 and 50 mm.",
    Given(S.P, "50 kN", 10, step=2),
    Given(S.s_d, "300 mm"),
    Given(S.l, "1.05 m", 0.15, step=0.05),
    *STEEL_DOWEL,
    Given(S.f_c, "32 MPa", 4, step=2),
    Given(S.d, "20 mm"),
    Given(S.sigma_fault, "10.3 MPa"),
)
def bearing_and_faulting(w: Work) -> None:
    sizes = (16, 20, 25, 28, 32, 36, 40, 45, 50)
    end_dowel(w)
    w.number("Find the load on the end dowel.", "P_t", 2, slips=[WHOLE_WHEEL], unit="kN")
    bearing(w)
    w.number("Find the bearing stress under a dowel of @d.", "sigma_b", 3, slips=[CLOSED])
    w.design(
        "Find the least diameter that meets the American Concrete Institute's allowable bearing stress.",
        S.d,
        sizes,
        lambda page: bearing(page) / page.apply(f.ALLOWABLE_BEARING),
        3,
    )
    w.found(S.P_t, w["P_t"] * 0.45 / 0.5, "With 45% crossing in place of half,", "kN")
    w.design(
        "Against faulting, the owner limits the bearing stress to @sigma_fault, worked with 45% of the wheel crossing. "
        "Find the least diameter for that.",
        S.d,
        sizes,
        lambda page: bearing(page) / page["sigma_fault"],
        2,
    )
    w.say("A dowel that survives one wheel may still work loose under millions. The second check needs far more steel.")


@question(
    "Dowels that cannot rust",
    "A road's steel dowels have a diameter of @d and a modulus of @E_s. A supplier offers glass-fibre dowels of the "
    "same size, with a modulus of @E_g. The joint is @z wide, the modulus of dowel support is @K_d for both, and $l$ "
    f"is @l. A wheel of @P stands over the end dowel of a long row. {SHARING}",
    Given(S.d, "32 mm", among=("28 mm", "32 mm")),
    *STEEL_DOWEL,
    Given(S.E_g, "45000 MPa", 5000, step=5000),
    Given(S.l, "0.9 m", 0.08, step=0.02),
    Given(S.P, "60 kN", 10, step=2),
    Given(S.s_d, "300 mm"),
    Given(S.f_c, "30 MPa", 4, step=2),
)
def glass_fibre_dowels(w: Work) -> None:
    ratio = ExpressionProblem(
        S,
        "For a closed joint and the same load, write the bearing stress under glass fibre over that under steel, in "
        f"terms of their moduli, $E_g$ and ${S.E_s.typeset}$. {legend([S.E_g, S.E_s])}",
        "(E_s/E_g)**(1/4)",
        "",
        "With no width the stress is $2P_t\\beta/d$, by the definition of $\\beta$. Only $\\beta$ changes, as the "
        "inverse fourth root of the dowel's modulus.",
    )
    w.expression(ratio, 2)

    end_dowel(w)
    bearing(w, S.sigma_g, "E_g")
    wanted = "Find the bearing stress under the glass-fibre end dowel in the open joint, at a spacing of @s_d."
    w.number(wanted, "sigma_g", 3, slips=[CLOSED, WHOLE_WHEEL])

    w.say("The pressure dies away within a few times $1/\\beta$ of the face. A softer dowel makes that shorter still.")
    w.choice(
        "The supplier offers to make the dowels 600 mm long in place of 450 mm. What does that do to the stress?",
        ["It lowers it by a quarter", "It lowers it by about 7%", "Next to nothing", "It raises it by a third"],
        2,
        1,
    )
    allowed = w.apply(f.ALLOWABLE_BEARING)

    def usage(page: Work) -> float:
        end_dowel(page)
        return page.apply(f.BEARING_STRESS, E_s="E_g") / allowed

    spacing = w.design(
        "The concrete's compressive strength is @f_c. Find the greatest spacing of the glass-fibre dowels, in steps of "
        "50 mm, that meets the American Concrete Institute's allowable bearing stress.",
        S.s_d,
        range(450, 100, -50),
        usage,
        4,
    )
    w.require(spacing < 300, "the dowels need be no closer")
    w.say(
        "A softer dowel bends more, and loads less concrete. It cannot be swapped for steel, size for size, unchecked."
    )


QUESTIONS = (three_limits, tied_carriageway, two_wheels_on_dowels, bearing_and_faulting, glass_fibre_dowels)
