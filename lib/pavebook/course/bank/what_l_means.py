"""Problems on lesson 6, what the radius of relative stiffness means."""

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...solvers import plate
from ...theory.westergaard import formulas as f
from ._slab import CONCRETE, K_AS_GIVEN, OF_CONCRETE, ON_GROUND, OTHER_GROUND

S = Symbols(
    *f.S,
    *(
        Variable(f"{v.name}_m", f"model's {v.meaning}", v.unit, v.example, rf"{v.typeset}_{{\mathrm{{mod}}}}")
        for v in (f.S.P, f.S.r, f.S.h, f.S.E, f.S.mu, f.S.K, f.S.l)
    ),
    Variable("w_m", "model's deflection", "mm", 0.5, r"w_{\mathrm{mod}}"),
    Variable("rho", "distance from the load", "mm", 900),
    Variable("rho_2", "matching distance on the new slab", "mm", 1200),
    Variable("h_1", "thickness of the old slab", "mm", 200),
    Variable("h_2", "thickness of the new concrete", "mm", 100),
    Variable("h_e", "thickness of the one slab that is as stiff", "mm", 300, r"h_{\mathrm{eff}}"),
    Variable("grip", "how far the layers are from sliding to bonded", positive=False),
    Variable("L_r", "distance from the load to the beam's foot", "mm", 4000),
    Variable("height", "height of the scaled basin", "", 0.04, r"\Phi"),
    Variable("w_f", "deflection at the beam's foot", "mm", 0.05, r"w_{\mathrm{foot}}"),
    Variable("w_g", "reading of the gauge", "mm", 0.2, r"w_{\mathrm{read}}"),
    Variable("w_1", "deflection of the old slab", "mm", 0.1),
    Variable("w_2", "deflection of the new slab", "mm", 0.1),
    Variable("P_2", "load on the new slab", "N", 100_000),
    Variable("x_d", "distance to the duct", "mm", 3000, r"\rho_{d}"),
)
# In radii of relative stiffness, as the problems print them. The tests hold them to the exact plate.
ZERO_MOMENT, ZERO_DEFLECTION = 0.964, 3.915

MODEL_PAD = Formula(S, "r_m = r*l_m/l", "Radius of the model's pad")
FROM_MODEL = Formula(S, "w_i = w_m*(P/(K*l**2))/(P_m/(K_m*l_m**2))", "Deflection of the real slab")
AS_STIFF = Formula(S, "h_e = (12*(1 - mu**2)*K*l**4/E)**(1/3)", "The formula for $l$, solved for the thickness")
AT_THE_FOOT = Formula(S, "w_f = height*P/(K*l**2)", "Deflection at the foot")
MATCHING_PLACE = Formula(S, "rho_2 = rho*(h_2/h_1)**(3/4)", "The same distance over $l$")
MATCHING_DEFLECTION = Formula(S, "w_2 = w_1*(P_2/P)*(h_1/h_2)**(3/2)", "The same $wKl^2/P$")


@question(
    "A runway on a bench",
    f"A runway slab is @h thick, and carries an interior wheel of @P with a contact radius of @r. {ON_GROUND} It is "
    "to be modelled by a wide aluminium sheet @h_m thick, with a modulus of @E_m and a Poisson's ratio of @mu_m. The "
    "sheet lies on a bed of springs whose modulus is @K_m.",
    Given(S.h, "380 mm", 40, step=10),
    Given(S.P, "220 kN", 30, step=10),
    Given(S.r, "230 mm", 20, step=5),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
    Given(S.h_m, "5 mm", 1, step=1),
    Given(S.E_m, "70000 MPa"),
    Given(S.mu_m, "0.33"),
    Given(S.K_m, "20 MPa/m", 5, step=1),
    Given(S.P_m, "400 N", 100, step=50),
)
def runway_on_a_bench(w: Work) -> None:
    radius = w.apply(f.RADIUS, S.l_m, "For the model", h="h_m", E="E_m", mu="mu_m", K="K_m")
    real = w.apply(f.RADIUS, title="For the runway")
    scaled = float(plate.interior(0, w["r"] / real, w["mu_m"]).deflection)
    w.state(S.w_m, scaled * w["P_m"] / (w["K_m"] * radius**2))
    w.number("Find the model's radius of relative stiffness.", "l_m", 2, slips=[K_AS_GIVEN])

    w.say("Scaling removes everything from the deflection but $r/l$, so the model must have the runway's $r/l$.")
    w.apply(MODEL_PAD)
    by_thickness = Wrong("That scales by the thickness. The basin's size is set by $l$.", w["r"] * w["h_m"] / w["h"])
    w.number("What radius of loading pad gives the model a basin of the same shape?", "r_m", 3, slips=[by_thickness])

    w.say("Both then have the same $wKl^2/P$.")
    w.apply(FROM_MODEL)
    same_springs = Slip("The two beds of springs differ, so $K$ does not cancel.", {"K_m": "K"})
    wanted = "With that pad, @P_m deflects the model by @w_m. Predict the deflection of the runway."
    w.number(wanted, "w_i", 3, slips=[same_springs])

    w.say("The scaled basins are the same, and so are the scaled curvatures. But a moment adds $\\mu$ times the other.")
    w.choice(
        "By thin-plate theory, is $M_r/P$ under the load also the same in both?",
        [
            "Yes, as $r/l$ is the same",
            "No, as the moduli differ",
            "No, as Poisson's ratios differ",
            "No, as the loads are very different",
        ],
        2,
        2,
    )
    w.say("A model need not look like the real thing. It must match the pure numbers that survive the scaling.")


@question(
    "Has the overlay bonded?",
    "An old slab @h_1 thick has been overlaid with @h_2 of like concrete. A small plate is loaded in the interior, and "
    "a line of gauges on top shows that the radial stress changes sign at @rho from it. For a point load that happens "
    f"at ${ZERO_MOMENT}\\,l$. {ON_GROUND}",
    Given(S.h_1, "200 mm", 30, step=10),
    Given(S.h_2, "120 mm", 20, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.grip, "0.95", among=("0.03", "0.06", "0.45", "0.55", "0.95", "0.98")),
)
def overlay_bond(w: Work) -> None:
    bonded, sliding = w["h_1"] + w["h_2"], (w["h_1"] ** 3 + w["h_2"] ** 3) ** (1 / 3)
    w.state(S.rho, ZERO_MOMENT * w.trial().apply(f.RADIUS, h=sliding + w["grip"] * (bonded - sliding)))
    w.found(S.l, w["rho"] / ZERO_MOMENT, f"Divide the distance by {ZERO_MOMENT}:")
    w.number("Find the radius of relative stiffness.", "l", 2)

    w.apply(AS_STIFF)
    acts_as = w.number("How thick is the single slab that would have this radius?", "h_e", 3, slips=[K_AS_GIVEN])

    loose = ExpressionProblem(
        S,
        "If the layers slide freely they bend to the same curvature, and their bending stiffnesses add. Write the "
        "thickness of the single slab that is as stiff, in terms of `h_1` and `h_2`.",
        "(h_1**3 + h_2**3)**(1/3)",
        "",
        "Each stiffness is the same constant times the cube of a thickness, so it is the cubes that add.",
    )
    w.expression(loose, 3)

    w.say(f"Sliding layers act as {sliding:.0f} mm, and bonded ones as {bonded:.0f} mm. The test shows @h_e.")
    w.choice(
        "Take the test as good to 6% in thickness. How do the layers act?",
        ["They slide freely", "They are partly bonded", "They are fully bonded"],
        0 if w.below(acts_as, 1.06 * sliding) else 1 if w.below(acts_as, 0.94 * bonded) else 2,
        2,
    )
    w.say("The size of the load was never needed. Where the landmarks lie depends on $l$ alone.")


@question(
    "A reference beam in the basin",
    "In a load test, a dial gauge measures how far the loaded point sinks below a stiff reference beam. The beam is "
    f"held from one foot, which stands on the same slab, and stays level. The slab is @h thick. {OF_CONCRETE} The load "
    "is @P: take it as a point in the interior.",
    Given(S.h, "280 mm", 40, step=10),
    *CONCRETE,
    Given(S.P, "100 kN", 20, step=5),
    Given(S.K, "70 MPa/m", 10, step=5),
    Given(OTHER_GROUND, "30 MPa/m", 10, step=5),
    Given(S.rho, "1.5 m", 0.3, step=0.1),
)
def reference_beam(w: Work) -> None:
    radius = w.apply(f.RADIUS)
    w.state(S.height, float(plate.interior(w["rho"] / radius, 0, w["mu"]).deflection))
    w.apply(f.POINT_DEFLECTION)
    true = w.number("Find the true deflection under the load, on ground of @K.", "w_i", 2, slips=[K_AS_GIVEN])

    foot = w.apply(AT_THE_FOOT)
    w.found(S.w_g, true - foot, "The beam sinks with its foot, so the gauge shows the difference,")
    w.number(
        "The foot is @rho from the load, where the scaled basin has $wKl^2/P$ = @height. What does the gauge read?",
        "w_g",
        3,
        slips=[Wrong("The beam sinks too, so the gauge reads less than the truth.", true + foot)],
        tolerance=0.02,  # a difference of two rounded numbers
    )
    w.say("The gauge reads too little, and a small deflection is the mark of stiff ground.")
    w.choice(
        "The reading is taken for the true deflection, and $K$ is worked out from it. How does that $K$ err?",
        ["It is too high, which flatters the ground", "It is too low, which wastes some concrete"],
        0,
        1,
    )
    w.say("The softest ground has the longest $l$, so it governs.")
    w.design(
        f"A new beam is to have its foot at or beyond ${ZERO_DEFLECTION}\\,l$, where the basin first crosses zero, on "
        "any ground from @K_2 to @K. Find the least distance from the load to the foot, in steps of 0.5 m.",
        S.L_r,
        range(2000, 8500, 500),
        lambda page: ZERO_DEFLECTION * page.apply(f.RADIUS, K="K_2") / page["L_r"],
        4,
        unit="m",
    )
    w.say("A concrete slab's basin is many metres across. A datum that looks well clear of the load may not be.")


@question(
    "From one slab to another",
    "A slab @h_1 thick is tested with a small interior load of @P. At @rho from the load it sinks by @w_1, and the "
    f"basin first crosses zero at @x. That is ${ZERO_DEFLECTION}\\,l$. A new slab, @h_2 thick, will be made of the "
    "same concrete on the same ground, and will carry a small interior load of @P_2.",
    Given(S.h_1, "200 mm", 20, step=10),
    Given(S.P, "60 kN", 10, step=5),
    Given(S.rho, "1.2 m", 0.3, step=0.1),
    Given(S.h_2, "320 mm", 40, step=10),
    Given(S.P_2, "160 kN", 30, step=10),
    Given(S.x_d, "2.5 m", among=("0.6 m", "0.8 m", "2.5 m", "3.2 m", "5.5 m", "5.8 m")),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 15, step=5),
)
def one_slab_to_another(w: Work) -> None:
    radius = w.trial().apply(f.RADIUS, h="h_1")
    scaled = float(plate.interior(w["rho"] / radius, 0, w["mu"]).deflection)
    w.state(S.w_1, scaled * w["P"] / (w["K"] * radius**2))
    w.state(S.x, ZERO_DEFLECTION * radius, "m")

    w.say("Only the thickness changes, and $l$ goes as $h^{3/4}$.")
    w.apply(MATCHING_PLACE)
    linear = Wrong("That scales by the thickness, but $l$ goes as $h^{3/4}$.", w["rho"] * w["h_2"] / w["h_1"])
    wanted = "How far from the new load is the point that matches the one at @rho, on the scaled basin?"
    w.number(wanted, "rho_2", 3, slips=[linear], unit="m")

    w.apply(MATCHING_DEFLECTION)
    cubed = Slip("That goes as $1/h^3$, like a beam on two supports. Here it goes as $1/l^2$.", {"3/2": "3"})
    w.number("Find the deflection of the new slab at that point.", "w_2", 4, slips=[cubed])

    how = f"The old slab's $l$ is @x over {ZERO_DEFLECTION}. Scaled like the distance, it gives the new slab's"
    place = w["x_d"] / w.found(S.l, w["x"] / ZERO_DEFLECTION * w["rho_2"] / w["rho"], how)
    w.say(f"The duct is at ${place:.2f}\\,l$. The moment changes sign near $l$, and the deflection near $4l$.")
    w.require(abs(place - 1) > 0.15 and abs(place - 4) > 0.3 and place < 5.5, "the duct is too near a landmark")
    w.choice(
        "A duct crosses under the new slab, @x_d from the load. What does the load do to the slab there?",
        [
            "It sinks, with radial tension at the underside",
            "It sinks, with radial tension at the top",
            "It rises a little above its unloaded level",
        ],
        0 if place < ZERO_MOMENT else 1 if place < ZERO_DEFLECTION else 2,
        3,
    )
    w.say("Neither modulus was needed. One measured basin, magnified, serves for every slab.")


QUESTIONS = (runway_on_a_bench, overlay_bond, reference_beam, one_slab_to_another)
