"""Lesson 19: the Road Test, and design by experience."""

import numpy as np
from matplotlib.figure import Figure
from scipy.stats import norm

from ..core.derivation import Derivation
from ..core.problem import NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display.style import BLUE, GREY, INK, PALE_BLUE, PALE_RED, RED, legend_below, new_figure
from ..theory.road_test import design
from ..theory.road_test import formulas as f
from ..theory.road_test.formulas import S

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "TRAFFIC", "bell", "concrete", "road", "wear_curves"]

TRAFFIC = 5e6


def road(reliability: float = 0.9, **changes: float) -> dict[str, float]:
    """The values of the flexible equation for the lesson's road."""
    return {"Z": design.deviate(reliability), "S_0": 0.45, "dp": 1.7, "M_R": 50.0} | changes


def concrete(k: float) -> dict[str, float]:
    """The values of the rigid equation, on a support of `k` in MPa/m."""
    slab = {"E": 30_000, "S_c": 4.5, "J": 3.2, "C_d": 1, "k": k / 1000}
    return {"Z": design.deviate(0.9), "S_0": 0.35, "dp": 2, "p_t": 2.5} | slab


def wear_curves() -> Figure:
    loss = np.linspace(0.001, 2.7, 200)
    figure, axes = new_figure()
    for number in (3, 3.5, 4, 4.5):
        millions = design.flexible_axles(road(0.5) | {"dp": loss}, number) / 1e6
        axes.plot(millions, 4.2 - loss, label=f"SN = {number:g}")
    axes.axhline(2.5, color=GREY, ls="--", lw=0.9, label="Terminal value")
    axes.set(xlabel="Standard axles (millions)", ylabel="Serviceability", xlim=(0, 40), ylim=(1.5, 4.5))
    legend_below(figure, 5)
    return figure


def bell() -> Figure:
    values, traffic = road(), np.log10(TRAFFIC)
    lives = norm(traffic - values["Z"] * values["S_0"], values["S_0"])
    short, long = np.linspace(5.7, traffic), np.linspace(traffic, 8.9, 150)
    figure, axes = new_figure(height=2.4)
    axes.fill_between(10**short, lives.pdf(short), fc=PALE_RED, ec=INK, label="Wear out early: 10%")
    axes.fill_between(10**long, lives.pdf(long), fc=PALE_BLUE, ec=INK, label="Outlast the traffic: 90%")
    axes.axvline(TRAFFIC, color=RED, label="Design traffic")
    axes.axvline(10 ** lives.mean(), color=BLUE, ls="--", label="Median life")
    axes.set(xscale="log", xlabel="Life in standard axles", ylabel="How often", yticks=[], ylim=(0, 1))
    legend_below(figure)
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "An asphalt pavement with a structural number of @SN lies on a subgrade of @M_R. Its serviceability may fall "
        "from @p_0 to @p_t. With a deviate of @Z and a standard deviation of @S_0, how many standard axles may "
        "it carry?",
        {"SN": ("4", 0.5), "M_R": ("40 MPa", 10), "p_0": "4.2", "p_t": "2.5", "Z": "-1.282", "S_0": "0.45"},
        [f.LOSS, *f.FLEXIBLE, f.ALLOWABLE_AXLES],
        "The equation wants the modulus in psi, and 1 MPa is 145.04 psi. Keep four decimals in the logarithm.",
        slips=[
            Slip("That is the median life, which half of such pavements fail to reach.", {"y + Z*S_0": "y"}),
            Slip("The deviate is negative: more reliability allows fewer axles.", {"y + Z*S_0": "y - Z*S_0"}),
        ],
    ),
    NumberProblem(
        S,
        "The logarithm of a pavement's median life is @y, with a standard deviation of @S_0. It must carry @W standard "
        "axles. What is its reliability, as a fraction?",
        {"y": ("7.3", 0.1), "S_0": "0.45", "W": "1e7"},
        [f.DEVIATE, f.RELIABILITY],
        "Find the deviate first. Then use a table of the normal distribution, or `math.erfc`. With neither, expand "
        r"the bell and integrate: for $|Z_R| < 1$, $R \approx 1/2 - (Z_R - Z_R^3/6 + Z_R^5/40)/\sqrt{2\pi}$.",
        "A median life of about twice the traffic is far from a guarantee.",
    ),
    NumberProblem(
        S,
        "Concrete with a modulus of @E lies on a support of @k. At what thickness has the rigid equation its pole?",
        {"E": ("28000 MPa", 3000), "k": ("0.15 N/mm^3", 0.05)},
        [f.POLE],
        "Set the denominator of the strength term to zero. $E/K$ is a length: put it in inches.",
        "A search for the thickness must start well above this.",
    ),
    NumberProblem(
        S,
        "A road is to carry @N wheels of 49 kN on a design CBR of @CBR. With a constant of @c, find the equivalent "
        "thickness required, before rounding.",
        {"N": "7e6", "CBR": ("6", 2), "c": "3.84 cm"},
        [f.REQUIRED_TA],
        "The CBR goes in as a number of per cent, not as a fraction.",
        "The target is the next whole centimetre.",
    ),
)


def _least_cbr() -> Derivation:
    return Derivation.start(
        "The subgrade that a section needs", f.REQUIRED_TA, why="The section is fixed, and the soil is to be improved."
    ).solve("Solve for the CBR.", "CBR = (c*N**0.16/T_r)**(10/3)")


def _soil_with_a_slip() -> Derivation:
    return (
        Derivation.start("What the soil is worth", "N_a = (T_w*CBR**0.3/c)**6.25", S, why="The wheels allowed.")
        .identity("Gather the two lengths.", "((T_w/c)*CBR**0.3)**6.25")
        .identity("Raise each factor by itself.", "(T_w/c)**6.25*(CBR**0.3)**6.25")
        .identity("Join the two exponents.", "(T_w/c)**6.25*CBR**6.55")
        .identity("Take out the whole powers.", "(T_w/c)**6.25*CBR**6*CBR**0.55")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _least_cbr,
        "Bring $\\mathit{CBR}^{0.3}$ to one side, and raise both sides to the power 10/3.",
        "To save a tenth of the section, the CBR must rise by about two fifths.",
    ),
    FalseStepProblem(
        _soil_with_a_slip,
        "Try $(2^2)^3$.",
        "A power of a power multiplies the exponents, so life goes as $\\mathit{CBR}^{1.875}$.",
    ),
)
