"""Problems on lesson 25, materials."""

import math
from dataclasses import replace

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...core.units import factor
from ...theory.materials import formulas as f
from ...theory.materials.formulas import S

KM_H = factor("km/h", S.v.unit)


def _another(variable: Variable, name: str, latex: str = "") -> Variable:
    return replace(variable, name=name, latex=latex or variable.typeset)


K_SMALL, K_LARGE = _another(S.K, "K_small", "K_{30}"), _another(S.K, "K_large", "K_{75}")


@question(
    "Accepting a subgrade with a small plate",
    "A rigid plate 300 mm in diameter needs a mean pressure of @q to settle by @w on a deep, uniform subgrade, whose "
    "Poisson's ratio is @nu. The slab was designed for a modulus of subgrade reaction of @K_wanted under a plate "
    "750 mm in diameter.",
    Given(S.q, "160 kPa", 40, step=5),
    Given(S.w, "1.25 mm"),
    Given(S.nu, "0.4", among=("0.35", "0.4", "0.45")),
    Given(_another(S.K, "K_wanted"), "55 MN/m^3", 6, step=1),
)
def small_plate(w: Work) -> None:
    w.apply(f.REACTION, K_SMALL)
    small = w.number("Find the modulus of subgrade reaction under the small plate.", "K_small", 2, unit="MN/m^3")

    modulus = small / float(f.RIGID_PLATE.evaluate(E=1, nu=w["nu"], a=150))
    w.found(S.E, modulus, "Turn the rigid plate's formula round: $E = \\pi(1 - \\mu^2)rK/2$. With a radius of 150 mm,")
    slips = [
        Wrong("That takes the plate's diameter for its radius.", 2 * modulus),
        Wrong("That is for an even pressure. The plate is rigid.", 4 / math.pi * modulus),
    ]
    w.number("Take the ground as an elastic half-space, and find its modulus.", "E", 3, slips=slips)

    w.apply(f.RIGID_PLATE, K_LARGE, "Under the large plate", a=375)
    backwards = Wrong("A larger plate gives a smaller value, not a greater one.", 2.5 * small)
    large = w.number("What would the large plate read on it?", "K_large", 2, slips=[backwards], unit="MN/m^3")

    by_custom = w.found(K_LARGE, small / 2.2, "Dividing by 2.2 instead gives", "MN/m^3")
    w.say("The half-space divides by 2.5, so it is always the stricter. Compare each value with @K_wanted.")
    w.choice(
        "The contractor prefers to divide the small plate's value by 2.2. By which conversion is the subgrade as stiff "
        "as the design assumed?",
        ["By both", "By the contractor's alone", "By the half-space alone", "By neither"],
        3 if w.below(by_custom, w["K_wanted"]) else 1 if w.below(large, w["K_wanted"]) else 0,
        3,
    )
    w.say("The two differ by 14%, so a specification must name its plate and its conversion.")


SHEET = _another(S.M_R, "M_sheet")
REPORTED = Variable("reported", "CBR to report", "percent", latex=S.CBR.typeset)


@question(
    "A laboratory's CBR sheet",
    "In a CBR test the piston needed @P_shallow at 2.5 mm and @P_deep at 5 mm. A repeat gave the same loads. The "
    "standard loads are 13.4 kN and 19.9 kN. From these readings, a colleague's sheet gives a resilient modulus of "
    "@M_sheet, which it says is by the power rule.",
    Given(_another(S.P_test, "P_shallow"), "1.05 kN", 0.15, step=0.01),
    Given(_another(S.P_test, "P_deep"), "1.70 kN", 0.25, step=0.01),
    Given(Variable("fault", "which mistake the sheet makes"), "1", among=("0", "1", "2")),
)
def cbr_sheet(w: Work) -> None:
    shallow = w.apply(f.BEARING_RATIO, title="At 2.5 mm", P_test="P_shallow", P_std=f.STANDARD_LOADS[2.5])
    deep = w.apply(f.BEARING_RATIO, title="At 5 mm", P_test="P_deep", P_std=f.STANDARD_LOADS[5.0])
    ratio, other = (deep, shallow) if w.below(shallow, deep) else (shallow, deep)
    faults = {
        "It uses the linear rule": f.LINEAR_RULE.evaluate(CBR=ratio),
        "It puts in the CBR as a fraction": f.POWER_RULE.evaluate(CBR=ratio / 100),
        "It takes a result in psi to be in kPa": f.POWER_RULE_PSI.evaluate(CBR=ratio) * factor("MPa", "psi") / 1000,
    }
    w.state(SHEET, list(faults.values())[int(w["fault"])])
    w.found(REPORTED, ratio, "The value at 2.5 mm is reported, unless a repeat confirms that the other is greater. So")
    wrong_depth = Wrong("That is the value at the other penetration.", other)
    prompt = "Find the CBR to report, to three figures and with a per cent sign."
    reported = w.number(prompt, "reported", 3, slips=[wrong_depth])

    w.apply(f.POWER_RULE, CBR=reported)
    w.number("Find the resilient modulus by the power rule.", "M_R", 3)

    linear, fraction, unit = (f"{value:.3g} MPa" for value in faults.values())
    w.say(f"Try each mistake. The linear rule gives {linear}, a fraction gives {fraction}, and the wrong unit {unit}.")
    w.choice("What is wrong with the sheet?", list(faults), int(w["fault"]), 4)
    w.say("No check of dimensions would find any of the three. Write the rule and its unit beside the number.")


LOW, HIGH = _another(S.M_R, "M_low", "M_{R,1}"), _another(S.M_R, "M_high", "M_{R,2}")


@question(
    "How hard may a clay be worked?",
    "A specimen of clay @height tall is given repeated loads. Under a deviator stress of @stress_low it recovers "
    "@back_low after each pulse, and under @stress_high it recovers @back_high. Confinement hardly affects this clay, "
    "so take $k_2 = 0$. The atmosphere's pressure is @p_atm.",
    Given(Variable("height", "height of the specimen", "mm", 200), "200 mm"),
    Given(_another(S.sigma_d, "stress_low"), "14 kPa"),
    Given(_another(S.sigma_d, "stress_high"), "69 kPa"),
    Given(Variable("back_low", "recovery under the low stress", "mm", 0.04), "0.040 mm", 0.004, step=0.001),
    Given(Variable("back_high", "recovery under the high stress", "mm", 0.35), "0.36 mm", 0.04, step=0.01),
    Given(S.p_atm, "101.3 kPa"),
    Given(_another(S.M_R, "M_wanted"), "50 MPa", 5, step=1),
)
def softening_clay(w: Work) -> None:
    w.say("Each recoverable strain is the recovery over the height.")
    w.apply(f.RESILIENT_MODULUS, LOW, sigma_d="stress_low", eps_r=w["back_low"] / w["height"])
    low = w.number("Find the resilient modulus under the lower stress.", "M_low", 2)
    high = w.apply(f.RESILIENT_MODULUS, HIGH, sigma_d="stress_high", eps_r=w["back_high"] / w["height"])

    first, second = (
        1 + w.apply(f.OCTAHEDRAL_STRESS, sigma_d=name) / w["p_atm"] for name in ("stress_low", "stress_high")
    )
    w.say(
        f"The brackets $\\tau_{{\\mathrm{{oct}}}}/p_{{\\mathrm{{atm}}}} + 1$ are {first:.4f} and {second:.4f}. "
        "Divide one modulus by the other, and $k_1$ cancels: their ratio is that of the brackets to the power $k_3$."
    )
    softening = math.log(high / low)
    w.found(S.k_3, softening / math.log(second / first), "Taking logarithms,")
    with_deviator = softening / math.log((w["p_atm"] + w["stress_high"]) / (w["p_atm"] + w["stress_low"]))
    slip = Wrong("That takes the deviator stress for the octahedral one.", with_deviator)
    exponent = w.number("Find the exponent $k_3$ that fits both tests.", "k_3", 4, slips=[slip])
    w.found(S.k_1, low / (w["p_atm"] * first**exponent), "The first test then gives")

    def usage(page: Work) -> float:
        page.apply(f.OCTAHEDRAL_STRESS)
        return page["M_wanted"] / page.apply(f.STRESS_DEPENDENCE, k_2=0, theta_b="p_atm")

    w.say("With $k_2 = 0$ the factor with the bulk stress is 1, whatever is put in it.")
    w.design(
        "The pavement's design assumes a modulus of at least @M_wanted. Find the greatest deviator stress, in steps of "
        "5 kPa, that it may let through to the clay.",
        S.sigma_d,
        [stress / 1000 for stress in range(70, 10, -5)],
        usage,
        4,
        unit="kPa",
    )
    w.say("A thinner pavement would raise the stress and lower the modulus, so the strain would grow on both counts.")


@question(
    "Ruts in a climbing lane",
    "A specimen of asphalt at its summer temperature carries @stress_test for @t_test, which is many times its "
    "retardation time. Its strain is @at_once at once, and @at_end just before the load comes off. After a long rest "
    "@kept remains. Take it as Burgers' model.",
    Given(_another(S.sigma_0, "stress_test"), "0.1 MPa"),
    Given(_another(S.t_p, "t_test"), "600 s"),
    Given(_another(S.eps_B, "at_once"), "0.00010", 0.00002, step=0.00001),
    Given(_another(S.eps_B, "at_end"), "0.00120", 0.0001, step=0.00001),
    Given(_another(S.eps_p, "kept"), "0.00060", 0.0001, step=0.00001),
    Given(S.sigma_0, "0.6 MPa", 0.1, step=0.05),
    Given(S.a, "150 mm"),
    Given(S.z, "50 mm"),
    Given(Variable("passes", "wheels in the hot hours", "", 80_000), "80000", 20_000, step=5000),
    Given(_another(S.eps_p, "allowed"), "0.02"),
)
def climbing_lane(w: Work) -> None:
    impulse = w["stress_test"] * w["t_test"]
    w.found(S.eta_M, impulse / w["kept"], "Only the flow is permanent, and it is $\\sigma_0 t_p/\\eta_M$. So")
    whole = Wrong("That takes all the strain under load as flow. Only what stays is.", impulse / w["at_end"])
    w.number("Find the viscosity of Maxwell's dashpot, in MPa·s.", "eta_M", 3, slips=[whole])

    delayed = w["at_end"] - w["at_once"] - w["kept"]
    w.say(f"Take the instant strain and the flow from the last strain under load. That leaves {delayed:.5f}, delayed.")
    w.found(S.E_K, w["stress_test"] / delayed, "Kelvin's part has finished creeping, so this is $\\sigma_0/E_K$, and")
    both = Wrong("That leaves the instant strain in with the delayed.", w["stress_test"] / (w["at_end"] - w["kept"]))
    w.number("Find the modulus of Kelvin's spring.", "E_K", 3, slips=[both])

    def usage(page: Work) -> float:
        page.apply(f.PULSE_TIME)
        total = page["passes"] * page.apply(f.PERMANENT_STRAIN)
        return (
            page.found(_another(S.eps_p, "total", r"\Sigma\varepsilon_{p}"), total, "The wheels add up to")
            / page["allowed"]
        )

    w.design(
        "In the hot hours of its life the lane carries @passes wheels, with prints of radius @a. At a depth of @z each "
        "is a steady pulse of @sigma_0, whose length follows from a spread at 45°. Find the least speed, in steps of "
        "5 km/h, at which the permanent strain there stays within @allowed.",
        S.v,
        [speed * KM_H for speed in range(5, 105, 5)],
        usage,
        4,
        unit="km/h",
    )
    w.say("Neither spring entered the design. Where lorries must be slower than this, the mix needs more viscosity.")


WARMING = Variable("warming", "rise above the reference temperature", "delta_degC", 10, r"T - T_{\mathrm{ref}}")


@question(
    "How warm may an apron be?",
    "The master curve of a mix at 20 °C runs from @E_min to @E_max, with $f_{\\mathrm{mid}}$ = @f_mid and $n_E$ = "
    "@n_E. At 40 °C and 10 Hz the mix is as stiff as it is at 20 °C and @f_same. Its shift follows Arrhenius's "
    "law. Aircraft taxi over it at @v on prints of radius @a. Consider a depth of @z, with a spread at 45°, and take "
    "the frequency as one over the duration of the pulse.",
    Given(S.E_min, "20 MPa"),
    Given(S.E_max, "25000 MPa", 3000, step=1000),
    Given(S.f_mid, "0.01 Hz"),
    Given(S.n_E, "0.22"),
    Given(_another(S.f, "f_same"), "0.05 Hz", 0.02, step=0.005),
    Given(S.v, "20 km/h", 10, step=5),
    Given(S.a, "220 mm", 20, step=10),
    Given(S.z, "100 mm"),
    Given(_another(S.E_dyn, "E_wanted"), "1400 MPa", 500, step=100),
)
def warm_apron(w: Work) -> None:
    reference, warm = 20 + f.ZERO_CELSIUS, 40 + f.ZERO_CELSIUS
    shift = w.found(
        S.a_T, w["f_same"] / 10, "At 40 °C the reduced frequency is @f_same where the true one is 10 Hz, so"
    )
    activation = math.log(shift) / (1 / warm - 1 / reference)
    w.found(S.T_act, activation, "Take the logarithm of Arrhenius's law, and divide by $1/313.15 - 1/293.15$:")
    slips = [
        Wrong(
            "That puts in degrees Celsius. The law needs absolute temperatures.", math.log(shift) / (1 / 40 - 1 / 20)
        ),
        Wrong("That has a common logarithm, where the law needs a natural one.", activation / math.log(10)),
    ]
    w.number("Find the constant $T_{\\mathrm{act}}$, in kelvins.", "T_act", 3, slips=slips)

    w.apply(f.PULSE_TIME)
    w.apply(f.PULSE_FREQUENCY)
    w.apply(f.MASTER_CURVE, title="At the reference temperature nothing is shifted", f_red="f")
    no_spread = Slip("That leaves out the spread of the load with depth.", {"a + z": "a"})
    w.number("Find the dynamic modulus under a wheel at 20 °C.", "E_dyn", 3, slips=[no_spread])

    def usage(page: Work) -> float:
        page.apply(f.SHIFT, T_abs=reference + page["warming"], T_ref=reference)
        page.apply(f.REDUCED_FREQUENCY)
        return page["E_wanted"] / page.apply(f.MASTER_CURVE)

    w.design(
        "The design assumes at least @E_wanted. Find the greatest rise in temperature above 20 °C, in steps of 2 °C, "
        "for which that holds.",
        WARMING,
        range(34, 0, -2),
        usage,
        4,
    )
    w.say("Asphalt in the sun is far warmer than the air, so compare this with the pavement's own temperature.")


QUESTIONS = (small_plate, cbr_sheet, softening_clay, climbing_lane, warm_apron)
