"""Reliability from the normal distribution, and the life that follows from each design equation."""

from ...core.derivation import Derivation
from . import formulas as f

__all__ = ["ALL", "allowable_axles", "allowable_wheels", "reliability"]


def reliability() -> Derivation:
    return (
        Derivation.start(
            "Reliability from the normal distribution",
            f.CHANCE,
            why="Take the logarithm $x$ of life to be normal, with mean $y_{50}$ and standard deviation $S_0$. The "
            "traffic lies $Z_R$ standard deviations from the mean, and the reliability is the area of the bell beyond "
            "it: the half above the mean, and the strip from the traffic up to the mean.",
        )
        .change_variable(
            "Measure from the mean in standard deviations. Both $y_{50}$ and $S_0$ go, so one table serves every road.",
            "x = y + S_0*t",
            "R = 1/2 + integrate(exp(-t**2/2)/sqrt(2*pi), t, Z, 0)",
        )
        .identity(
            r"The area under $e^{-u^2}$ from 0 to $u$ is $\tfrac12\sqrt\pi\operatorname{erf}u$: that is what erf "
            r"means. Here $u = t/\sqrt2$, and the limits run the other way.",
            "1/2 - erf(Z/sqrt(2))/2",
        )
        .identity("One less erf is called erfc.", f.RELIABILITY)
    )


def allowable_axles() -> Derivation:
    return (
        Derivation.start(
            "The axles allowed at a given reliability",
            f.DEVIATE,
            why="$Z_R$ counts the standard deviations from the median life to the traffic, on a scale of logarithms.",
        )
        .therefore("Multiply by $S_0$ and add $y_{50}$. This is how the Guide prints it.", "log10(W) = y + Z*S_0")
        .solve("Undo the logarithm. Reliability multiplies the median life by $10^{Z_R S_0}$.", f.ALLOWABLE_AXLES)
    )


def allowable_wheels() -> Derivation:
    return (
        Derivation.start("The wheels that a section carries", f.REQUIRED_TA)
        .substitute("At the allowable traffic, the section is just what is required.", {"T_r": "T_w", "N": "N_a"})
        .solve("Raise to the power 1/0.16, which is 6.25.", f.ALLOWABLE_WHEELS)
    )


ALL = (reliability, allowable_axles, allowable_wheels)
