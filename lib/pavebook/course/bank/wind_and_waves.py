"""Problems on lesson 16, wind and waves."""

import math

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...solvers.airy import wavelength
from ...theory.waves import formulas as waves
from ...theory.wind import formulas as wind

A, S = wind.S, waves.S

SPAN = Variable("span", "span as drawn", "m", 80)
NEW_SPAN = Variable("new_span", "span", "m", 80, r"L_{\mathrm{span}}")


@question(
    "A girder across a gorge",
    "A girder @B wide spans @span across a gorge, whose slopes turn the wind upward. Its natural frequencies are @f_h "
    "in bending and @f_theta in torsion. The design wind is @U, and neither flutter nor galloping may start below "
    "@gamma times that. Use the onset speeds of the Japanese design manual.",
    Given(A.B, "12 m", 1, step=0.5),
    Given(SPAN, "80 m", 10, step=5),
    Given(A.f_h, "1.05 Hz", 0.2, step=0.05),
    Given(A.f_theta, "1.9 Hz", 0.3, step=0.05),
    Given(A.U, "44 m/s", 4, step=1),
    Given(A.gamma, "1.2"),
)
def girder_across_a_gorge(w: Work) -> None:
    flat = Wrong("That is for flat terrain. An updraft halves it.", w.trial().apply(wind.GALLOPING_ONSET))
    w.apply(wind.GALLOPING_ONSET_UPDRAFT)
    galloping = w.number("Find the speed at which galloping starts.", "U_cg", 2, slips=[flat])

    flutter, needed = w.apply(wind.FLUTTER_ONSET), w.apply(wind.REQUIRED_ONSET)
    w.say("A check fails if its onset is below @U_r. Flutter starts at @U_cf, and galloping at @U_cg.")
    w.choice(
        "Which checks does the girder fail?",
        ["Neither", "Flutter only", "Galloping only", "Both"],
        w.below(flutter, needed) + 2 * w.below(galloping, needed),
        3,
    )

    def usage(page: Work) -> float:
        shorter = page["span"] / page["new_span"]
        page.say(f"The frequencies are multiplied by {shorter**2:.3f} in bending, and {shorter:.3f} in torsion.")
        onsets = (
            page.apply(wind.GALLOPING_ONSET_UPDRAFT, f_h=page["f_h"] * shorter**2),
            page.apply(wind.FLUTTER_ONSET, f_theta=page["f_theta"] * shorter),
        )
        return needed / min(onsets)

    w.design(
        "The piers can be moved. With the same section, the bending frequency is inversely proportional to the square "
        "of the span, and the torsional frequency to the span. Find the greatest span, in steps of 5 m, that passes "
        "both checks.",
        NEW_SPAN,
        range(150, 25, -5),
        usage,
        5,
    )
    w.say("Strength came into neither check. For a given width and site, only the frequencies move these onsets.")


FIRST = Variable("swing_first", "amplitude at the start of the test", "mm", 20)
LAST = Variable("swing_last", "amplitude at the end of the test", "mm", 11)
CYCLES = Variable("cycles", "number of cycles", "", 20, whole=True)
COMFORT = Variable("comfort", "allowable acceleration", "m/s^2", 1)
SHAKING = Variable("shaking", "greatest acceleration", "m/s^2", 1, r"\ddot{z}_{c}")


@question(
    "Dampers for a deck",
    "A box girder is @B wide and @d deep, with vertical webs and overhangs of @l_b. Its mass is @m and its frequency "
    "in bending @f_h. In a test its free vibration dies from @swing_first to @swing_last in @cycles cycles. The wind "
    r"has a density of @rho and a turbulence intensity of @I_u, and $\beta_t$ = @beta_t.",
    Given(A.B, "12 m", 1, step=0.5),
    Given(A.d, "2.8 m", 0.2, step=0.1),
    Given(A.l_b, "1.5 m", among=("0.5 m", "0.6 m", "1.2 m", "1.5 m")),
    Given(A.m, "12000 kg/m", 1500, step=500),
    Given(A.f_h, "0.8 Hz", 0.1, step=0.05),
    Given(FIRST, "20 mm", 1, step=1),
    Given(LAST, "11 mm", 1, step=0.5),
    Given(CYCLES, "20"),
    Given(A.rho, "1.2 kg/m^3"),
    Given(A.I_u, "0.08", 0.02, step=0.01),
    Given(A.beta_t, "1"),
    Given(COMFORT, "1 m/s^2"),
)
def dampers_for_a_deck(w: Work) -> None:
    ratio = w["swing_first"] / w["swing_last"]
    w.found(A.delta_h, math.log(ratio) / w["cycles"], "Divide the logarithm of the whole ratio among the cycles:")
    w.number(
        "The logarithmic decrement is the natural logarithm of the ratio of one amplitude to the next. Find it.",
        "delta_h",
        2,
        slips=[Wrong("The logarithm is the natural one.", math.log10(ratio) / w["cycles"])],
    )

    for formula in (wind.SHAPE_FACTOR, wind.REDUCED_MASS, wind.EXCITATION_VERTICAL, wind.TURBULENCE_VERTICAL):
        w.apply(formula)
    w.apply(wind.VORTEX_AMPLITUDE_VERTICAL)
    slips = [
        Slip("That is the amplitude in a smooth wind. Turbulence reduces it.", {"E_th": "1"}),
        Slip("Compare the overhang with a quarter of the depth, for the shape factor.", {"beta_ds": "3 - beta_ds"}),
    ]
    found = w.number("Find the amplitude of the vertical vortex vibration.", "h_c", 4, slips=slips, unit="mm")
    tested = w["delta_h"]

    def usage(page: Work) -> float:
        how = "The amplitude is inversely proportional to the decrement, so it becomes"
        amplitude = page.found(A.h_c, found * tested / page["delta_h"], how, "mm")
        shaking = (2 * math.pi * page["f_h"]) ** 2 * amplitude
        return page.found(SHAKING, shaking, r"Multiply by $(2\pi f_h)^2$:") / page["comfort"]

    needed = w.design(
        "The motion is a sine at the natural frequency, and its acceleration may not exceed @comfort. Find the least "
        "logarithmic decrement, in steps of 0.01, that the deck must have once dampers are fitted.",
        A.delta_h,
        [n / 100 for n in range(1, 31)],
        usage,
        4,
    )
    w.require(needed > 1.2 * tested, "the deck hardly needs dampers")
    w.say("Stiffening would not do instead. It leaves the amplitude as it is, and so raises the acceleration.")


FILLED = Variable("gamma_box", "mean unit weight of the caisson", "kN/m^3", 21)


def _wavenumber(w: Work) -> None:
    w.state(S.L, float(wavelength(w["T"], w["h"])))
    w.apply(waves.WAVENUMBER)


@question(
    "The width of a breakwater",
    "A caisson stands in @h of water of density @rho. Its base is @h_base below still water, and its crest @h_c above. "
    r"The highest wave, of @H, comes head on with a period of @T and a length of @L. The mound gives $\alpha^{*}$ = "
    "@alpha_star. Use Goda's pressures, with $g$ = @g.",
    Given(S.h, "14 m", 1, step=0.5),
    Given(S.h_base, "11 m", 1, step=0.5),
    Given(S.h_c, "3.5 m", 0.5, step=0.1),
    Given(S.H, "7.5 m", 1, step=0.1),
    Given(S.T, "11 s", 1.5, step=0.5),
    Given(S.alpha_star, "0.15", 0.05, step=0.01),
    Given(S.beta, "0 deg"),
    Given(S.rho, "1030 kg/m^3"),
    Given(S.g, "9.81 m/s^2"),
    Given(FILLED, "21 kN/m^3"),
    Given(S.mu, "0.6"),
    Given(S.gamma, "1.2"),
)
def width_of_a_breakwater(w: Work) -> None:
    _wavenumber(w)
    w.apply(waves.STANDING_COEFFICIENT)
    w.apply(waves.STILL_WATER_PRESSURE)
    deep = Slip("That is the value for deep water. This wave feels the bed.", {"alpha_1": "0.6"})
    w.number("Find the pressure at still water level.", "p_1", 2, slips=[deep])

    for formula in (waves.DEPTH_COEFFICIENT, waves.BASE_PRESSURE, waves.PRESSURE_REACH, waves.LOADED_HEIGHT):
        w.apply(formula)
    w.apply(waves.CREST_PRESSURE)
    w.apply(waves.HORIZONTAL_FORCE)
    slips = [
        Slip("The pressure is not zero at the crest, which only cuts the diagram short.", {"p_4": "0"}),
        Slip("The pressure falls from still water level to the base.", {"p_3": "p_1"}),
    ]
    w.number("Find the horizontal force on each metre of the wall.", "P", 4, slips=slips)

    w.apply(waves.UPLIFT_PRESSURE)

    def usage(page: Work) -> float:
        page.found(S.W, page["gamma_box"] * page["B"] * (page["h_base"] + page["h_c"]), "In air the caisson weighs")
        page.apply(waves.BUOYANCY)
        page.apply(waves.UPLIFT_FORCE)
        grip, push = page["mu"] * page.apply(waves.MOUND_LOAD), page["gamma"] * page["P"]
        page.say(f"Friction gives {grip:.0f} kN/m, and the force with its factor of safety is {push:.0f} kN/m.")
        return push / grip

    w.design(
        "The caisson is a rectangle from base to crest, with a mean unit weight of @gamma_box in air. Still water "
        r"buoys it up. The wave's uplift falls in a straight line from $\alpha_1\alpha_3\rho gH_{\mathrm{max}}$ at the "
        r"seaward edge to nothing at the other, where $\alpha_3$ is the pressure at the base over that at still water "
        "level. The coefficient of friction is @mu. Find the least width, in whole metres, for a factor of safety of "
        "@gamma against sliding.",
        S.B,
        range(5, 41),
        usage,
        4,
    )
    w.say("Only the weight that buoyancy and uplift leave makes friction. Overturning is a further check.")


CAPACITY = Variable("F_allowed", "allowable force on the pile", "kN", 60)
TANK = Variable("D_tank", "diameter of the round caisson", "m", 18)


def _pile_force(w: Work) -> float:
    w.apply(waves.INERTIA_FORCE)
    w.apply(waves.DRAG_FORCE)
    return w.apply(waves.PILE_FORCE)


@question(
    "The piles of a jetty",
    "A pile of diameter @D stands in @h of water of density @rho. Waves @H high have a period of @T and a length of "
    "@L. Use Morison's equation with Airy's wave, summed up to still water level, with an inertia coefficient of @C_M, "
    "a drag coefficient of @C_D and $g$ = @g.",
    Given(S.D, "0.9 m", 0.2, step=0.05),
    Given(S.h, "12 m", 1, step=0.5),
    Given(S.H, "4 m", 0.5, step=0.1),
    Given(S.T, "9 s", 1, step=0.5),
    Given(S.C_M, "2"),
    Given(S.C_D, "1"),
    Given(S.rho, "1030 kg/m^3"),
    Given(S.g, "9.81 m/s^2"),
    Given(CAPACITY, "30 kN", 6, step=1),
    Given(TANK, "20 m", 6, step=1),
)
def piles_of_a_jetty(w: Work) -> None:
    _wavenumber(w)
    w.apply(waves.INERTIA_FORCE)
    deep = Slip("That is for deep water. This wave feels the bed.", {"tanh(k*h)": "1"})
    inertia = w.number("Find the amplitude of the inertia force.", "F_I", 2, slips=[deep])

    drag = w.apply(waves.DRAG_FORCE)
    w.apply(waves.PILE_FORCE)
    added = Wrong("That adds two peaks which come a quarter of a period apart.", inertia + drag)
    w.number("Find the greatest force on the pile as a wave passes.", "F", 3, slips=[added])

    highest = w.design(
        "The pile may carry @F_allowed. Find the highest wave of this period, in steps of 0.25 m, that it can take.",
        S.H,
        [n / 4 for n in range(40, 3, -1)],
        lambda page: _pile_force(page) / page["F_allowed"],
        3,
    )
    w.require(highest < 0.55 * w["h"], "so high a wave is near to breaking")

    w.say(f"The equation needs a body less than a fifth of a wavelength across, which is {w['L'] / 5:.1f} m here.")
    w.choice(
        "The head of the jetty is a round caisson of diameter @D_tank. Does Morison's equation hold for it in these "
        "waves?",
        [
            "No: it is wide enough to scatter the wave",
            "Yes: it is narrow enough beside the wavelength",
            "No: the equation needs a diameter less than the wave's height",
            "Yes: the equation holds for a circle of any size",
        ],
        1 if w.below(w["D_tank"], w["L"] / 5) else 0,
        2,
    )
    w.say("Linear theory understates the force of a steep wave, so a final design would use Fenton's wave.")


QUESTIONS = (girder_across_a_gorge, dampers_for_a_deck, width_of_a_breakwater, piles_of_a_jetty)
