"""Lesson 25: materials."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.formula import with_definitions
from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, legend_below, new_figure
from ..theory.materials import derivations
from ..theory.materials import formulas as f
from ..theory.materials.formulas import S
from ..theory.materials.published import FREQUENCIES, MIX, TESTS

__all__ = [
    "BASE", "CLAY", "PROBLEMS", "STEP_PROBLEMS", "correlations", "master_curve", "models", "pulse_strain",
    "repeated_load", "sine_test", "stress_dependence", "two_tests",
]  # fmt: skip

# Illustrative soils.
BASE = {"k_1": 1500, "k_2": 0.6, "k_3": 0}
CLAY = {"k_1": 800, "k_2": 0.1, "k_3": -2.5}


def repeated_load() -> Figure:
    """The triaxial cell, and a sketch of the loops that it records."""
    figure, (cell, loops) = new_figure(2, height=2.6, width_ratios=(2, 3))
    sketch.drawing(cell, "The specimen")
    sketch.block(cell, (-0.5, 0), 1, 2, SOIL)
    for level in (-0.15, 2):
        sketch.block(cell, (-0.55, level), 1.1, 0.15, CONCRETE)
    for side in (-1, 1):
        for level in np.linspace(0.2, 1.8, 5):
            sketch.arrow(cell, (side, level), (side / 2, level), BLUE)
        sketch.arrow(cell, (0.4 * side, 2.55), (0.4 * side, 2.15), BLUE)
    sketch.arrow(cell, (0, 2.9), (0, 2.15), width=2)
    sketch.label(cell, (0, 2.9), r"$\sigma_d$, in pulses", colour=RED)
    sketch.label(cell, (1, 1), "$\\sigma_3$,\nsteady", "right", BLUE)
    cell.set(xlim=(-1.3, 1.9), ylim=(-0.2, 3.3))
    rise, start = np.linspace(0, 1, 30), 0.0
    for kept in 0.9 * 0.55 ** np.arange(8):
        peak = start + kept + 1
        loops.plot(start + (kept + 1) * rise**1.15, rise, peak - rise**1.15, 1 - rise, color=BLUE, lw=0.8)
        start += kept
    sketch.dimension(loops, (0, -0.06), (start, -0.06), "Permanent", "below")
    sketch.dimension(loops, (start, -0.06), (start + 1, -0.06), r"Recoverable, $\varepsilon_r$", "below")
    sketch.dimension(loops, (start + 1.06, 0), (start + 1.06, 1), r"$\sigma_d$", "right")
    loops.set(title="Eight pulses (a sketch)", xlabel="Strain", ylabel="Deviator stress", xticks=[], yticks=[])
    loops.set(xlim=(0, 3.3), ylim=(-0.22, 1.05))
    return figure


def stress_dependence() -> Figure:
    figure, panels = new_figure(2, height=2.7)
    for axes, title, soil, most in zip(panels, ("Crushed stone", "Clay"), (BASE, CLAY), (200, 80), strict=True):
        deviator = np.linspace(10, most, 50)
        for confining in (14, 28, 42):
            modulus = f.soil_modulus(soil, sigma_d=deviator / 1000, sigma_3=confining / 1000)
            axes.plot(deviator, modulus, label=rf"$\sigma_3$ = {confining} kPa")
        axes.set(title=title, xlabel="Deviator stress (kPa)", ylabel="Resilient modulus (MPa)", ylim=(0, None))
    legend_below(figure)
    return figure


def correlations() -> Figure:
    """Each rule, dotted where it is beyond its stated range."""
    figure, axes = new_figure(height=2.8)
    ratios = np.linspace(2, 20, 73)
    for name, rule in f.CORRELATIONS.items():
        within = ratios[[not any(rule.breaches({"CBR": ratio})) for ratio in ratios]]
        (line,) = axes.plot(within, rule.evaluate(CBR=within), label=name)
        axes.plot(ratios, rule.evaluate(CBR=ratios), ":", color=line.get_color())
    axes.set(xlabel="CBR (%)", ylabel="Modulus (MPa)", xlim=(0, 20), ylim=(0, None), xticks=range(0, 21, 2))
    legend_below(figure)
    return figure


def _spring(axes: Axes, x: float, top: float, name: str, side: str = "right") -> None:
    across = 0.16 * np.array([0, 0, 1, -1, 1, -1, 1, -1, 0, 0])
    axes.plot(x + across, top - np.array([0, 0.14, 0.2, 0.32, 0.44, 0.56, 0.68, 0.8, 0.86, 1]), color=INK, lw=1)
    sketch.label(axes, (x + (0.18 if side == "right" else -0.18), top - 0.5), name, side)


def _dashpot(axes: Axes, x: float, top: float, name: str) -> None:
    sketch.block(axes, (x - 0.18, top - 0.75), 0.36, 0.4, CONCRETE)
    axes.plot([x, x], [top, top - 0.55], [x, x], [top - 0.75, top - 1], color=INK, lw=1)
    axes.plot([x - 0.12, x + 0.12], [top - 0.55] * 2, color=INK, lw=2)
    sketch.label(axes, (x + 0.18, top - 0.5), name, "right")


def models() -> Figure:
    figure, panels = new_figure(3, height=2.5)
    for axes, title in zip(panels, ("Maxwell", "Kelvin", "Burgers"), strict=True):
        sketch.drawing(axes, title)
        axes.set(xlim=(-1.3, 1.3), ylim=(-0.1, 3.9))
        axes.plot([-0.7, 0.7], [0, 0], color=INK, lw=2)
    maxwell, kelvin, burgers = panels
    for axes, top in ((maxwell, 2), (burgers, 3.2)):
        _spring(axes, 0, top, "$E_M$")
        _dashpot(axes, 0, top - 1, r"$\eta_M$")
    for axes in (kelvin, burgers):
        _spring(axes, -0.4, 1.2, "$E_K$", "left")
        _dashpot(axes, 0.4, 1.2, r"$\eta_K$")
        axes.plot([-0.4, 0.4], [1.2, 1.2], [-0.4, 0.4], [0.2, 0.2], [0, 0], [0, 0.2], color=INK, lw=1)
    for axes, top in zip(panels, (2, 1.2, 3.2), strict=True):
        sketch.arrow(axes, (0, top + 0.6), (0, top), width=1.5)
        sketch.label(axes, (0, top + 0.4), r"$\sigma$", "right", RED)
    return figure


def two_tests() -> Figure:
    """Maxwell's relaxation, and Kelvin's creep and recovery, each in its own time and scale."""
    figure, (held, loaded) = new_figure(2, height=2.5)
    t = np.linspace(0, 4, 100)
    held.plot(t, f.RELAXATION.evaluate(E_M=1, eps_0=1, t=t, t_M=1))
    held.plot([0, 1], [1, 0], "--", color=GREY, lw=0.8)
    held.set(title="Maxwell, held at one length", xlabel="$t/t_M$", ylabel="Stress over its first value")
    creep = f.KELVIN_CREEP.evaluate(sigma_0=1, E_K=1, t=t, t_K=1)
    loaded.plot(t, creep, 4 + t, f.KELVIN_RECOVERY.evaluate(eps_0=creep[-1], t_u=t, t_K=1), color=BLUE)
    loaded.axvspan(0, 4, color=SOIL, alpha=0.5, lw=0)
    loaded.set(title="Kelvin, loaded (shaded) and set free", xlabel="$t/t_K$", ylabel=r"Strain over $\sigma_0/E_K$")
    for axes, end in ((held, 4), (loaded, 8)):
        axes.set(xlim=(0, end), ylim=(0, 1.05))
    return figure


def pulse_strain(t: np.ndarray, **model: float) -> Any:
    """Burgers' strain at times `t` from the start of one pulse. It is zero before."""
    case = with_definitions(model, [f.RETARDATION_TIME])
    during = f.BURGERS_CREEP.evaluate(case, t=np.maximum(t, 0))
    after = f.AFTER_PULSE.evaluate(case, t_u=np.maximum(t - case["t_p"], 0))
    return np.select([t < 0, t < case["t_p"]], [0, during], after)


def sine_test() -> Figure:
    """Maxwell's model with a phase angle of 27°."""
    figure, (history, loop) = new_figure(2, height=2.5, width_ratios=(3, 2))
    case = {"E_M": 1, "omega": 2, "t_M": 1}
    angle = np.linspace(0, 3 * np.pi, 200)
    lead = f.MAXWELL_PHASE.evaluate(case)
    strain, stress = np.sin(angle), np.sin(angle + lead)
    history.plot(np.degrees(angle), strain, label="Strain")
    history.plot(np.degrees(angle), stress, label="Stress")
    sketch.dimension(history, (90 - np.degrees(lead), 1.1), (90, 1.1), r"$\delta$")
    history.set(xlabel=r"$\omega t$ (degrees)", ylabel="Share of the peak", xticks=range(0, 541, 90), ylim=(-1.1, 1.4))
    loop.fill(strain[:134], stress[:134], facecolor=SOIL, edgecolor=INK)
    loop.set(xlabel="Strain over its peak", ylabel="Stress over its peak")
    legend_below(figure)
    return figure


def master_curve() -> Figure:
    """The tests, shifted to 20 °C, with the fitted curve and one Maxwell model."""
    figure, axes = new_figure(height=3.1)
    for celsius, moduli in reversed(TESTS.items()):
        shift = f.SHIFT.evaluate(MIX, T_abs=celsius + f.ZERO_CELSIUS)
        axes.loglog(shift * FREQUENCIES, moduli, "o", ms=4, label=f"{celsius} °C".replace("-", "−"))
    reduced = np.geomspace(1e-5, 1e7, 200)
    axes.loglog(reduced, f.MASTER_CURVE.evaluate(MIX, f_red=reduced), color=INK, lw=1, label="Master curve")
    single = f.MAXWELL_MODULUS.evaluate(E_M=30_000, omega=f.CIRCULAR_FREQUENCY.evaluate(f=reduced), t_M=0.03)
    axes.loglog(reduced, single, "--", color=GREY, lw=1, label="One Maxwell model")
    axes.set(xlabel="Reduced frequency at 20 °C (Hz)", ylabel="Dynamic modulus (MPa)", ylim=(50, 60_000))
    legend_below(figure, 5)
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "A silty clay has $k_1$ = @k_1, $k_2$ = @k_2 and $k_3$ = @k_3. Find its resilient modulus under a confining "
        "pressure of @sigma_3 and a deviator stress of @sigma_d. The atmosphere's pressure is @p_atm.",
        {"k_1": ("950", 150), "k_2": "0.25", "k_3": "-2", "sigma_3": "20 kPa", "sigma_d": ("55 kPa", 15)}
        | {"p_atm": "101.3 kPa"},
        [f.BULK_STRESS, f.OCTAHEDRAL_STRESS, f.STRESS_DEPENDENCE],
        "The confining pressure acts in all three directions, the vertical among them.",
        slips=[
            Slip("The confining pressure acts on the top too, so it counts three times.", {"3*sigma_3": "2*sigma_3"}),
            Slip("That takes the deviator stress for the octahedral one.", {"sqrt(2)*sigma_d/3": "sigma_d"}),
        ],
    ),
    NumberProblem(
        S,
        "The piston of a CBR test needs @P_test to go in by 2.5 mm, where the standard load is @P_std. Estimate the "
        "resilient modulus by the power rule.",
        {"P_test": ("1.15 kN", 0.3), "P_std": "13.4 kN"},
        [f.BEARING_RATIO, f.POWER_RULE],
        "The CBR goes in as a number of per cent, not as a fraction.",
        "The arithmetic has three figures, but the estimate may be out by a factor of two.",
        slips=[Slip("That puts in the CBR as a fraction. The rule wants per cent.", {"100": "1"})],
    ),
    NumberProblem(
        S,
        "A rigid plate of radius @a stands on deep ground with a modulus of @E and a Poisson's ratio of @nu. What "
        "modulus of subgrade reaction will the test give?",
        {"a": "200 mm", "E": ("70 MPa", 20), "nu": "0.4"},
        [f.RIGID_PLATE],
        "With MPa and mm the answer is in N/mm³. One of those is 1000 MN/m³.",
        slips=[Slip("That is for an even pressure. The plate is rigid.", {"pi": "4"})],
    ),
    NumberProblem(
        S,
        "Burgers' model has $\\eta_M$ = @eta_M, $E_K$ = @E_K and $\\eta_K$ = @eta_K. It carries @sigma_0 for @t_p. "
        "What strain is left @t_u after the load comes off?",
        {"eta_M": "20000 MPa*s", "E_K": "800 MPa", "eta_K": "1600 MPa*s", "sigma_0": ("0.6 MPa", 0.1)}
        | {"t_p": ("3 s", 1), "t_u": "4 s"},
        [f.RETARDATION_TIME, f.AFTER_PULSE],
        "Maxwell's spring has recovered at once, so its modulus is not needed.",
        slips=[
            Slip("That is the permanent part alone. Kelvin's part has not yet recovered.", {"exp(-t_u/t_K)": "0"}),
            Slip("That lets Kelvin's part creep to its end, but the pulse is too short.", {"exp(-t_p/t_K)": "0"}),
        ],
    ),
    NumberProblem(
        S,
        "A tyre print of radius @a passes at @v over asphalt at @T_abs. Find the dynamic modulus at a depth of @z. The "
        "mix has $T_{\\mathrm{act}}$ = @T_act. Its master curve, at @T_ref, runs from @E_min to @E_max, with "
        "$f_{\\mathrm{mid}}$ = @f_mid and $n_E$ = @n_E.",
        {"a": "150 mm", "v": ("30 km/h", 15), "T_abs": ("305 K", 5), "z": "75 mm", "T_act": "24000 K"}
        | {"T_ref": "293 K", "E_min": "20 MPa", "E_max": "25000 MPa", "f_mid": "0.01 Hz", "n_E": "0.22"},
        [f.PULSE_TIME, f.PULSE_FREQUENCY, f.SHIFT, f.REDUCED_FREQUENCY, f.MASTER_CURVE],
        "Go from the speed to a duration, a frequency and a reduced frequency. Warm asphalt has a shift below 1.",
        slips=[
            Slip("That shifts the wrong way. Warm asphalt acts as if it were loaded more slowly.", {"a_T*f": "f/a_T"}),
            Slip("That leaves out the temperature.", {"a_T*f": "f"}),
        ],
    ),
    ExpressionProblem(
        S,
        "Maxwell's model is shaken at every frequency in turn. What is the greatest value of its loss modulus $E''$?",
        "E_M/2",
        "Write $x$ for $\\omega t_M$, and find where $x/(1 + x^2)$ has no slope.",
        "With $x = \\omega t_M$, the slope of $x/(1 + x^2)$ is $(1 - x^2)/(1 + x^2)^2$, which is zero at $x = 1$. So "
        "most work is lost in a cycle when $\\omega = 1/t_M$. Faster, the dashpot hardly moves; slower, it hardly "
        "resists. The viscosity sets where the peak is, but not how high:",
    ),
)


def _kelvin_at_a_steady_rate() -> Derivation:
    return Derivation.start("Kelvin's model, squeezed at a steady rate", derivations.kelvin_law()).therefore(
        "The strain grows evenly from zero, and is $\\varepsilon_{\\mathrm{set}}$ at the time $t_p$. Find the stress.",
        "sigma = eps_0*(E_K*t + eta_K)/t_p",
        using=["eps = eps_0*t/t_p"],
    )


def _creep_with_a_slip() -> Derivation:
    return (
        Derivation.start("Maxwell's creep, by its relaxation time", f.MAXWELL_CREEP, where=[f.RELAXATION_TIME])
        .identity("Take out the stress.", "sigma_0*(1/E_M + t/eta_M)")
        .identity("Take out the spring's modulus.", "sigma_0/E_M*(1 + E_M*t/eta_M)")
        .identity("Bring in the relaxation time.", "sigma_0/E_M*(1 + t_M/t)")
        .identity("Put the bracket over one denominator.", "sigma_0*(t + t_M)/(E_M*t)")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _kelvin_at_a_steady_rate,
        "The spring needs the strain, and the dashpot needs its rate, which is constant.",
        "The dashpot's stress is there from the first instant, and is the greater the faster we squeeze.",
    ),
    FalseStepProblem(
        _creep_with_a_slip,
        "Creep grows with time. Does it in every line?",
        "$E_M/\\eta_M$ is $1/t_M$, so the bracket is $1 + t/t_M$. The strain doubles in one relaxation time.",
    ),
)
