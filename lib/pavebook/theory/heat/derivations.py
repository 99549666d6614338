"""The heat equation, the daily wave of temperature, and the parts of a profile."""

import functools

from ...core.derivation import Derivation
from ...core.formula import Formula
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "amplitude", "damping_depth", "edge_self_stress", "edge_total_stress", "heat_equation", "linear_part",
    "self_stress", "temperature_wave", "total_stress",
]  # fmt: skip


@functools.cache
def heat_equation() -> Derivation:
    slice_warms = Law.ENERGY.gives(
        S,
        "rho*c_p*diff(T, t) = -diff(q_z, z)",
        "Take a slice $dz$ thick, of unit area. Each second $q_z$ enters its top and $q_z + dq_z$ leaves its bottom. "
        "The difference, $-dq_z$, warms its mass $\\rho_c\\,dz$, which needs $c_h$ for each kilogram and degree.",
    )
    conduction = Law.FOURIER.gives(S, "q_z = -lam*diff(T, z)", "Heat crosses a level plane from warm to cool.")
    return (
        Derivation.start("The heat equation", slice_warms)
        .therefore(
            "By Fourier's law, heat flows from warm to cool in proportion to the gradient. Put that in for the flow.",
            "rho*c_p*diff(T, t) = -diff(-lam*diff(T, z), z)",
            using=[conduction],
        )
        .identity(
            "The conductivity is the same at every depth, so it comes outside. A slice warms where the profile is "
            "curved, that is, where it is cooler than the mean of its two neighbours.",
            "lam*diff(T, z, 2)",
        )
        .therefore(
            "Divide by $\\rho_c c_h$. The three properties of the material become one, the diffusivity.",
            "diff(T, t) = kappa*diff(T, z, 2)",
            using=[formulas.DIFFUSIVITY],
        )
    )


def damping_depth() -> Derivation:
    return Derivation.start("The damping depth", heat_equation()).trial(
        "Try a wave that fades and lags over one length, $T = A_z\\cos\\psi_T$, where $A_z = A_0 e^{-z/\\delta_T}$ and "
        "$\\psi_T = \\omega t - z/\\delta_T$. Its rate of change is $-\\omega A_z\\sin\\psi_T$. By the product rule "
        "its gradient is $A_z(\\sin\\psi_T - \\cos\\psi_T)/\\delta_T$. Differentiate that again: the cosines cancel, "
        "and leave $-2A_z\\sin\\psi_T/\\delta_T^2$. So the two sides agree at every depth and time if "
        "$\\omega = 2\\kappa_T/\\delta_T^2$.",
        "T = A_0*exp(-z/delta)*cos(omega*t - z/delta)",
        formulas.DAMPING_DEPTH,
    )


@functools.cache
def _periodic_solution() -> Derivation:
    known = [formulas.DAMPING_DEPTH, formulas.SURFACE_SWING]
    return Derivation.start("The temperature wave", heat_equation(), where=known).solved_by(
        "With that damping depth the trial wave obeys the equation. It also fits the body: at $z = 0$ it is the swing "
        "of the surface, far down it is nothing, and each cycle ends as it began.",
        "T = A_0*exp(-z/delta)*cos(omega*t - z/delta)",
        boundary=["T(0, t) = theta_s", "limit(T, z, oo) = 0", "T(z, 2*pi/omega) = T(z, 0)"],
    )


@functools.cache
def temperature_wave() -> Derivation:
    return _periodic_solution().substitute(
        "Call the reading at one depth and time $\\theta_z$.", {"T": "theta"}, formulas.TEMPERATURE_WAVE
    )


def amplitude() -> Derivation:
    return (
        Derivation.start("The swing at depth", formulas.TEMPERATURE_WAVE)
        .stationary(
            "A depth is warmest when the cosine is 1. That is $z/\\omega\\delta_T$ later than at the surface.",
            "t = z/(omega*delta)",
            "A_0*exp(-z/delta)",
            is_a="maximum",
        )
        .substitute("This greatest value is the amplitude there.", {"theta": "A_z"}, formulas.AMPLITUDE)
    )


def linear_part() -> Derivation:
    return (
        Derivation.start(
            "The linear part of a curved profile",
            "dT = -12/h**2*integrate(A_0*(1/2 - y/h)**3*y, y, -h/2, h/2)",
            S,
            why="The linear part is the straight line with the same moment about the middle as the real profile. "
            "The line $-\\Delta T\\,z_m/h$ has the moment $-\\Delta T\\,h^2/12$. As an example, take a cubic that "
            "falls from $A_0$ at the top to nothing at the underside.",
        )
        .identity(
            "Multiplied out, the integrand is $A_0(z_m/8 - 3z_m^2/4h + 3z_m^3/2h^2 - z_m^4/h^3)$. The odd powers "
            "cancel between the two halves; $z_m^2$ integrates to $h^3/12$, and $z_m^4$ to $h^5/80$.",
            "-12/h**2*A_0*(-h**2/16 - h**2/80)",
        )
        .identity("Add the fractions.", "-12/h**2*(-3*A_0*h**2/40)")
        .identity("Cancel. Two thermometers on the faces would have said $A_0$.", "9*A_0/10")
    )


def self_stress() -> Derivation:
    strain = Law.HOOKE.gives(
        S,
        "0 = (sigma_n - mu*sigma_n)/E + alpha*T_n",
        "Take a fibre in the interior of the slab. Plane sections stay plane, so the part $T_n$ of the temperature "
        "can cause no strain at all. A stress $\\sigma_{t,n}$, the same in both directions, must undo its expansion.",
    )
    return Derivation.start("The self-balancing stress", strain).solve(
        "Make the stress the subject. A fibre that is too cool is in tension.", formulas.SELF_STRESS
    )


def edge_self_stress() -> Derivation:
    strain = Law.HOOKE.gives(
        S,
        "0 = sigma_n/E + alpha*T_n",
        "Take a fibre along a free edge. It cannot lengthen, but nothing presses on it from the side.",
    )
    return Derivation.start("The self-balancing stress along an edge", strain).solve(
        "Make the stress the subject.", formulas.EDGE_SELF_STRESS
    )


def _total(formula: Formula, at_face: str, place: str) -> Derivation:
    slope = 2 * S[at_face].example / S.h.example
    bent = Symbols(
        *S,
        Variable(
            "sigma_b", "curling stress at that depth", "MPa", slope * S.y.example, r"\sigma_{t,c}", positive=False
        ),
        Variable("g_b", "rise of the curling stress with depth", "MPa/mm", slope, positive=False),
    )
    parts = Law.SUPERPOSITION.gives(
        bent,
        "sigma_t = sigma_b + sigma_n",
        f"A fibre {place}. The linear part of the temperature gives it a curling stress, and the rest of the "
        "temperature a self-balancing stress.",
    )
    fibre = Law.HOOKE.gives(
        bent,
        "sigma_b = g_b*y",
        "A fibre at $z_m$ below the middle. Plane sections stay plane, so its strain and its stress go as $z_m$.",
    )
    face = Law.HOOKE.gives(bent, f"{at_face} = g_b*h/2", f"The fibre at the underside, {place}.")
    return (
        Derivation.start(f"The thermal stress {place}", parts)
        .therefore(
            "The curling stress is a straight line through the middle.", "sigma_t = g_b*y + sigma_n", using=[fibre]
        )
        .therefore("Its value at the underside, where $z_m = h/2$, fixes its slope.", formula, using=[face])
    )


def total_stress() -> Derivation:
    return _total(formulas.TOTAL_STRESS, "sigma_ti", "in the interior")


def edge_total_stress() -> Derivation:
    return _total(formulas.EDGE_TOTAL_STRESS, "sigma_te", "along an edge")


ALL = (
    heat_equation,
    damping_depth,
    temperature_wave,
    amplitude,
    linear_part,
    self_stress,
    edge_self_stress,
    total_stress,
    edge_total_stress,
)
