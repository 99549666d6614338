"""Lesson 21: the design of concrete, and one road by every method."""

from collections.abc import Collection, Mapping

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.problem import NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display.markdown import Markdown, table
from ..display.style import BLUE, GREY, INK, RED, new_figure
from ..theory.pca import exact
from ..theory.pca import formulas as f
from ..theory.pca.damage import Road, erosion_life, fatigue_life
from ..theory.pca.formulas import S

__all__ = [
    "PROBLEMS", "ROAD", "STEP_PROBLEMS", "by_axle", "factor_table", "false_safety", "thickness_bars", "two_laws",
]  # fmt: skip

ROAD = Road(
    subgrade_reaction=0.035,
    flexural_strength=4.5,
    dowels=True,
    shoulder=False,
    load_safety_factor=1.2,
    axles=np.array([1, 1, 1, 1, 2, 2, 2]),
    loads=np.array([130.0, 110, 90, 60, 220, 180, 130]),
    counts=np.array([1e4, 1.5e5, 6e5, 6e6, 5e4, 7e5, 3e6]),
)


def factor_table(thickness: float) -> Markdown:
    """From the exact plate to the equivalent stress, for the heaviest single axle."""
    steps = exact.factors(ROAD, thickness, 0)
    rows = [(step.what, f"{step.size:.3f}" if number else "", step.stress) for number, step in enumerate(steps)]
    return table(["Step", "Factor", "Stress (MPa)"], rows, "lrr")


def by_axle(thickness: float) -> Markdown:
    damage = ROAD.damage(thickness)
    names = [
        f"{'Single' if m == 1 else 'Tandem'}, {load:.0f} kN" for m, load in zip(ROAD.axles, ROAD.loads, strict=True)
    ]
    numbers = zip(
        names, ROAD.counts, damage.stress_ratio, damage.fatigue, damage.corrected_power, damage.erosion, strict=True
    )
    rows = [(name, f"{n:,.0f}", f"{s:.3f}", f"{d:.3f}", f"{p:.1f}", f"{e:.3f}") for name, n, s, d, p, e in numbers]
    total = ("Sum", f"{ROAD.counts.sum():,.0f}", "", f"{damage.fatigue.sum():.3f}", "", f"{damage.erosion.sum():.3f}")
    return table(["Axle", "Passes", r"$\mathit{SR}$", "Fatigue", r"$C_K \Psi$", "Erosion"], [*rows, total], "lrrrrr")


def two_laws() -> Figure:
    figure, (cracks, pumps) = new_figure(2, height=2.4, sharey=True)
    ratio, power = np.linspace(f.ENDURANCE + 1e-6, 0.8, 200), f.THRESHOLD + np.geomspace(1e-4, 70, 200)
    cracks.plot(ratio, fatigue_life(ratio), color=BLUE)
    pumps.plot(power, erosion_life(power, ROAD.constants["C_2"]), color=RED)
    for axes, start, threshold in ((cracks, 0.35, f.ENDURANCE), (pumps, 0, f.THRESHOLD)):
        axes.axvspan(start, threshold, color="0.92")
        axes.text((start + threshold) / 2, 1e5, "unlimited", rotation=90, ha="center", va="center", color=GREY)
    cracks.set(title="Fatigue", xlabel=r"Stress ratio $\mathit{SR}$", ylabel="Repetitions allowed", yscale="log")
    cracks.set(xlim=(0.35, 0.8), ylim=(1e2, 1e9))
    pumps.set(title="Erosion, with no shoulder", xlabel=r"Corrected power $C_K \Psi$", xlim=(0, 80))
    return figure


def false_safety(reaction: float) -> Figure:
    """The power under the commonest axle, with and without C₁, on a base of `reaction` in MPa/m."""
    thickness, group = np.linspace(70, 300, 200), int(np.argmax(ROAD.counts))
    known = ROAD._replace(subgrade_reaction=reaction / 1000).values(thickness)
    figure, axes = new_figure(height=2.3)
    axes.plot(thickness, known["P"][:, group], "--", color=GREY, label=r"$\Psi$")
    axes.plot(thickness, (known["C_1"] * known["P"])[:, group], color=RED, label=r"$C_K \Psi$")
    axes.axhline(f.THRESHOLD, color=INK, lw=1, label="Below this, no erosion")
    axes.set(xlabel="Slab thickness (mm)", ylabel="Power", xlim=(70, 300), ylim=(0, 60))
    figure.legend(loc="outside right upper")
    return figure


def thickness_bars(sizes: Mapping[str, float], concrete: Collection[str]) -> Figure:
    """Thicknesses in mm, by the name of the method. Those not named in `concrete` are of asphalt."""
    figure, axes = new_figure(height=2.3)
    for rigid, name, colour in ((False, "Asphalt", INK), (True, "Concrete", "0.7")):
        designs = {method: size for method, size in sizes.items() if (method in concrete) == rigid}
        bars = axes.barh(list(designs), list(designs.values()), color=colour, label=name)
        axes.bar_label(bars, fmt="%.0f", padding=3)
    axes.invert_yaxis()
    axes.margins(x=0.08)
    axes.set(xlabel="Thickness required (mm)")
    figure.legend(loc="outside right upper")
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "An axle causes an equivalent stress of @sigma in concrete of flexural strength @S_c. How many passes does "
        "fatigue allow?",
        {"sigma": ("2.7 MPa", 0.1), "S_c": "4.5 MPa"},
        [f.STRESS_RATIO, f.FATIGUE_LIFE],
        "Find the stress ratio to four figures, and from it the branch of the law.",
        "A hundredth on the stress ratio takes about a quarter off the life.",
    ),
    NumberProblem(
        S,
        "A slab @h thick has no shoulder, and its $l$ is @l. Find the equivalent stress under a single axle of @L "
        "($n_a$ = @m), with a load safety factor of @F_s.",
        {"h": ("230 mm", 20), "l": ("950 mm", 50), "L": ("110 kN", 15), "m": "1", "F_s": "1.2"},
        [f.FACTORED_LOAD, f.LOAD_RATIO, f.SINGLE_MOMENT, f.CONTACT_FACTOR, f.SUPPORT_FACTOR, f.EQUIVALENT_STRESS],
        "The fits take pounds and inches: 1 kN is 224.8 lbf, 1 in is 25.4 mm, and 1 MPa is 145.0 psi.",
        slips=[Slip("The load must first be multiplied by the safety factor.", {"F_s*L": "L"})],
    ),
    NumberProblem(
        S,
        "The corner of a slab @h thick presses with @p on a base of @K. With $C_w$ = @C_2, how many passes does "
        "erosion allow?",
        {"h": ("220 mm", 15), "p": ("0.042 MPa", 0.004), "K": "0.04 N/mm^3", "C_2": "0.06"},
        [f.POWER, f.BASE_FACTOR, f.EROSION_LIFE],
        "Work in psi, inches and pci: 1 N/mm³ is 3684 pci. Keep five figures in the exponent.",
        "The strength of the concrete was not needed. Stronger concrete is no cure for erosion.",
    ),
)


def _power_from_deflection() -> Derivation:
    return Derivation.start(
        "The rate of work from a measured deflection", "Q = v*p**2/(K*l)", S, why="The rate of work on the base."
    ).therefore("A survey measures $w$, not the pressure. Remove $p$.", "Q = v*K*w**2/l", using=["p = K*w"])


def _life_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "The life left by 3% more stress",
            "N_f = 10**(11.737 - 12.077*(1.03*s))",
            S,
            why=r"The fatigue law at high stress, with $1.03\mathit{SR}$ for $\mathit{SR}$.",
        )
        .identity("Part the extra stress from the rest.", "10**(11.737 - 12.077*s - 12.077*0.03*s)")
        .identity("Split the power of ten.", "10**(11.737 - 12.077*s) - 10**(12.077*0.03*s)")
        .identity("Multiply the constants.", "10**(11.737 - 12.077*s) - 10**(0.36231*s)")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _power_from_deflection,
        "The springs give $p = Kw$, and it is squared.",
        "Halving the deflection of a corner leaves a quarter of the rate of work. That is what dowels are for.",
    ),
    FalseStepProblem(
        _life_with_a_slip,
        "Is $10^{3 - 1}$ the same as $10^3 - 10^1$?",
        r"A difference of exponents is a quotient. At $\mathit{SR} = 0.6$ the life is divided by 1.65.",
    ),
)
