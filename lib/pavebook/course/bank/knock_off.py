"""Problems on lesson 14, the knock-off abutment."""

from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.knock_off import formulas as f

S = Symbols(
    *f.S,
    Variable("t_real", "thickness of the bridge's pavement", "m"),
    Variable("H_real", "thickness of the bridge's stone", "m"),
    Variable("crushing", "compressive strength of the asphalt", "kPa"),
    Variable("thrust", "buckling load of the whole specimen", "kN"),
    Variable("k_printed", "foundation modulus in the report", "kN/m^3"),
    Variable("fault", "which mistake the report has"),
    Variable("F_service", "push that the block must resist in service", "kN/m"),
    Variable("F_limit", "push at which the block must have given way", "kN/m"),
)
ARMS = (
    "The block turns about its foot, level with the bottom of the stone. The asphalt's force acts at its own "
    "mid-thickness, and the stone's at a third of the stone's thickness above the foot."
)
NO_TWO = Slip("The beam and the springs each carry half. That is one half alone.", {"2*sqrt(EI*k)": "sqrt(EI*k)"})


def _buckling(w: Work, modulus: str = "E") -> float:
    w.apply(f.BENDING_STIFFNESS, E=modulus)
    return w.apply(f.BUCKLING_LOAD)


def _reaction(w: Work) -> float:
    w.apply(f.PAVEMENT_ARM)
    return w.apply(f.REACTION)


@question(
    "How much overlay can the fuse take?",
    "Behind a knock-off block @W wide lies @t of asphalt, with a modulus of @E under fast loading. It rests on @H of "
    "stone of @gamma, with a friction angle of @phi and a cohesion of @c. The foundation modulus is @k, and the girder "
    f"pushes @h_F above the foot. {ARMS} Leave out the asphalt's weight.",
    Given(S.W, "10 m", 1, step=0.5),
    Given(S.t, "100 mm", 20, step=10),
    Given(S.E, "450 MPa", 50, step=10),
    Given(S.H, "350 mm", 50, step=10),
    Given(S.gamma, "20 kN/m^3"),
    Given(S.phi, "40 deg", 2, step=1),
    Given(S.c, "10 kPa", 2, step=1),
    Given(S.k, "130 kN/m^3", 20, step=5),
    Given(S.h_F, "300 mm"),
    Given(S.R_a, "4500 kN", 500, step=100),
)
def overlay_limit(w: Work) -> None:
    _buckling(w)
    w.number("Find the asphalt's buckling load per metre of width.", "P", 3, slips=[NO_TWO])
    w.apply(f.STONE_RESISTANCE)
    w.apply(f.STONE_ARM)
    _reaction(w)
    w.apply(f.TOTAL_REACTION)
    added = Wrong("That adds the forces. They act at different heights, so take moments.", (w["P"] + w["P_g"]) * w["W"])
    w.number("Find the girder's total push when the block gives way.", "R", 3, slips=[added])

    def usage(page: Work) -> float:
        _buckling(page)
        _reaction(page)
        return page.apply(f.TOTAL_REACTION) / page["R_a"]

    w.design(
        "The girder may take @R_a. Overlays of the same asphalt will be bonded on top. Find the greatest total "
        "thickness of asphalt, as a multiple of 10 mm.",
        S.t,
        [centimetres / 100 for centimetres in range(30, 4, -1)],
        usage,
        4,
        unit="mm",
    )
    w.say(
        "An overlay raises both the buckling load and its lever arm. The limit belongs in the "
        "bridge's maintenance file."
    )


@question(
    "From the model to the bridge",
    "A model block has @t of asphalt with a modulus of @E, on @H of stone that resists with @P_g. Pushed @h_F above "
    f"its foot, it gives way at @F as the asphalt buckles. {ARMS} The real bridge has the same materials, with @t_real "
    "of asphalt on @H_real of stone.",
    Given(S.t, "70 mm", 10, step=5),
    Given(S.E, "200 MPa", 30, step=10),
    Given(S.H, "180 mm", 20, step=10),
    Given(S.P_g, "9 kN/m", 1, step=0.5),
    Given(S.h_F, "150 mm"),
    Given(S.F, "100 kN/m", 15, step=1),
    Given(S.t_real, "160 mm", 30, step=10),
    Given(S.H_real, "300 mm", 50, step=10),
    Given(S.crushing, "1.3 MPa", among=("1.1 MPa", "1.2 MPa", "1.3 MPa")),
)
def model_to_bridge(w: Work) -> None:
    w.apply(f.PAVEMENT_ARM)
    w.apply(f.STONE_ARM)
    w.apply(f.PAVEMENT_SHARE)
    subtracted = Wrong("That subtracts the forces. They act at different heights, so take moments.", w["F"] - w["P_g"])
    model = w.number("Find the buckling load of the model's asphalt, per metre of width.", "P", 3, slips=[subtracted])
    w.require(model / w["t"] < w["crushing"], "the model would have crushed")
    w.apply(f.BENDING_STIFFNESS)
    w.apply(f.SPRING_FROM_LOAD, S.k_r)
    w.apply(f.SCALED_SPRING, title="Under the real pavement", H_r="H", H="H_real")
    unscaled = Wrong("That is the model's. A thicker layer of stone is a softer spring.", w["k_r"])
    w.number("Find the foundation modulus for the real bridge, scaled as the paper does.", "k", 4, slips=[unscaled])
    w.apply(f.BENDING_STIFFNESS, t="t_real")
    w.apply(f.BUCKLING_LOAD)
    stress = w.apply(f.PAVEMENT_STRESS, t="t_real")
    w.choice(
        "The asphalt crushes at a uniform stress of @crushing. Which comes first on the real bridge?",
        ["It buckles, as in the model", "It crushes, unlike the model"],
        int(w.below(w["crushing"], stress)),
        3,
    )
    w.say(
        "On the same springs, the stress at buckling grows as the root of the thickness. A model speaks for the bridge "
        "only if both fail in the same way."
    )


@question(
    "A spring in a test report",
    "A laboratory pushes along a long strip of asphalt, @W wide and @t thick, which lies on crushed stone. The "
    "asphalt's modulus is @E, and the whole strip buckles under a thrust of @thrust. Treat it as a beam on "
    "springs, as the lesson does.",
    Given(S.W, "2.5 m", among=("1.5 m", "2.5 m", "3 m")),
    Given(S.t, "80 mm", 10, step=5),
    Given(S.E, "250 MPa", 40, step=10),
    Given(S.thrust, "200 kN", 30, step=5),
    Given(S.fault, "1", among=("0", "1", "2", "3")),
)
def reported_spring(w: Work) -> None:
    w.found(S.P, w["thrust"] / w["W"], "The thrust on each metre of width is")
    w.apply(f.BENDING_STIFFNESS)
    right = w.apply(f.SPRING_FROM_LOAD)
    one_width = Wrong("That is the spring of the whole strip. Divide by its width.", right * w["W"])
    w.number("Find the foundation modulus, as a pressure per unit of deflection.", "k", 4, slips=[one_width])
    w.apply(f.BUCKLING_LENGTH)
    whole_wave = Wrong("That is a whole wave. The buckling length is half of one.", 2 * w["l"])
    w.number("Find the buckling length, which is half a wave.", "l", 2, slips=[whole_wave])
    w.state(S.k_printed, right * (1, w["W"], w["W"] ** 2, 4)[int(w["fault"])])
    w.say(
        f"The report's figure is {w['k_printed'] / right:.2g} times ours. The whole thrust with the whole stiffness "
        "leaves one width over, and with the stiffness of one metre it leaves the width squared. The lost 2 is "
        "squared, and gives 4."
    )
    w.choice(
        "The report gives the foundation modulus as @k_printed. How was that found?",
        [
            "With the thrust and the bending stiffness both per metre, correctly",
            "With the thrust and the bending stiffness both of the whole strip",
            "With the whole thrust, but the bending stiffness of one metre",
            "Per metre, but without the 2 in the formula for the buckling load",
        ],
        int(w["fault"]),
        4,
    )
    w.say("A label proves nothing. Carry the units through the formula, and a width that is left over shows itself.")


_THICKNESS = ExpressionProblem(
    Symbols(
        Variable("P", "load", "kN/m", 150), Variable("E", "modulus", "kPa", 2e5), Variable("K", "spring", "kN/m^3", 130)
    ),
    "To size such a fuse directly, write the thickness of asphalt that buckles at a load `P` per unit width, in terms "
    "of `P`, its modulus `E` and the foundation modulus `K`.",
    "root(3*P**2/(E*K), 3)",
    "",
    "Square the buckling load and put in $EI = Eh^3/12$, to get $P^2 = Eh^3K/3$. Solve for the thickness.",
)


@question(
    "Neither too weak nor too strong",
    "A knock-off block has @t of asphalt on @H of stone behind it. The stone resists with @P_g, and the foundation "
    "modulus is @k, at any speed. The asphalt's modulus is @E in a slow push and @E_f in a fast one. The girder pushes "
    f"@h_F above the foot. {ARMS}",
    Given(S.t, "130 mm", 30, step=10),
    Given(S.H, "350 mm", 30, step=10),
    Given(S.P_g, "20 kN/m", 3, step=1),
    Given(S.k, "130 kN/m^3", 20, step=5),
    Given(S.E, "200 MPa", 20, step=10),
    Given(S.E_f, "460 MPa", 40, step=10),
    Given(S.h_F, "300 mm"),
    Given(S.F_service, "170 kN/m", 20, step=10),
    Given(S.F_limit, "350 kN/m", 40, step=10),
)
def fuse_window(w: Work) -> None:
    w.apply(f.STONE_ARM)
    _buckling(w)
    _reaction(w)
    slow = w.number("Find the slow push, per metre of width, at which the block gives way.", "F", 3, slips=[NO_TWO])
    _buckling(w, "E_f")
    w.apply(f.REACTION)
    fast = w.number("Find the fast one.", "F", 2, slips=[NO_TWO])
    w.say("Heat moves the girder slowly, so set the slow value against @F_service. Set the fast one against @F_limit.")
    w.choice(
        "In hot weather the girder may lean on the block with @F_service, which it must hold. In an earthquake it must "
        "give way before @F_limit. Does it do both?",
        [
            "Yes, it meets both needs",
            "No, it is too weak in hot weather",
            "No, it is too strong in an earthquake",
            "No, it fails in both ways",
        ],
        w.below(slow, w["F_service"]) + 2 * w.below(w["F_limit"], fast),
        3,
    )
    w.expression(_THICKNESS, 2)
    w.say("Asphalt is softest when it should hold, and stiffest when it should give. So few thicknesses will do.")


QUESTIONS = (overlay_limit, model_to_bridge, reported_spring, fuse_window)
