"""Airy's wave, from conservation of mass and Newton's law to its length, its velocities and its pressure."""

import functools
from dataclasses import replace

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.symbols import Symbols
from . import formulas as f
from .formulas import S

__all__ = ["upward_velocity"]

# The potential is the impulse of the wave's pressure p, summed since the water was at rest, divided by -ρ.
_FORWARD = Law.NEWTON.gives(
    S,
    "rho*u_x = diff(rho*phi, x)",
    "A small box of water in a low wave, without friction. Its forward momentum is the impulse $-\\rho_w\\phi_v$ of "
    "the pressure on its back face since it was at rest, less that on its front face.",
)
_UPWARD = Law.NEWTON.gives(
    S,
    "rho*u_y = diff(rho*phi, y)",
    "The same box. Still water's pressure carries its weight, so its upward momentum is the impulse $-\\rho_w\\phi_v$ "
    "of the wave's pressure on its bottom, less that on its top.",
)
_SLIVER = (
    "The sliver of water between still water level and the surface. In a low wave it is too thin for its inertia to "
    "count, so the wave's pressure under it{} carries its weight."
)


@functools.cache
def laplace_equation() -> Derivation:
    box = Law.MASS.gives(
        S,
        "diff(u_x, x) + diff(u_y, y) = 0",
        "Take a fixed box, $dx$ by $dy$. More leaves its front than enters its back, by $dv_x\\,dy$, and more leaves "
        "its top than enters its bottom, by $dv_y\\,dx$. Water does not compress, so the sum is nothing.",
    )
    return (
        Derivation.start("Laplace's equation", box)
        .therefore(
            "By Newton's law the box's forward momentum is the net impulse on its two ends, which makes the forward "
            "velocity the slope of the potential along $x$.",
            "diff(phi, x, 2) + diff(u_y, y) = 0",
            using=[_FORWARD],
        )
        .therefore(
            "In the same way the upward velocity is its slope along $y$. One unknown is left.",
            "diff(phi, x, 2) + diff(phi, y, 2) = 0",
            using=[_UPWARD],
        )
    )


def growth_rate() -> Derivation:
    return Derivation.start("How a wave fades with depth", laplace_equation()).trial(
        "Try a travelling sine that grows with height as $e^{n_y y}$. Two derivatives along $x$ multiply it by $-k^2$, "
        "and two along $y$ by $n_y^2$. So $n_y^2 = k^2$, and $n_y$ is $k$ or $-k$.",
        "phi = A*exp(n*y)*sin(k*x - omega*t)",
        "n = k",
    )


@functools.cache
def potential() -> Derivation:
    sliver = Law.EQUILIBRIUM.gives(
        S, "-rho*at(diff(phi, t), y, h) = rho*g*zeta", _SLIVER.format(", $-\\rho_w\\,\\partial\\phi_v/\\partial t$,")
    )
    return Derivation.start("The potential of a low wave", laplace_equation(), where=[f.SURFACE]).solved_by(
        "No water crosses the bed, so $\\phi_v$ has no slope along $y$ there. That takes equal shares of $e^{ky}$ and "
        "$e^{-ky}$: $\\phi_v = A\\cosh ky\\,\\sin(kx - \\omega t)$. At still water level its pressure, "
        "$-\\rho_w\\,\\partial\\phi_v/\\partial t = \\rho_w\\omega A\\cosh kh_w\\,\\cos(kx - \\omega t)$, must carry "
        "the weight $\\rho_w g\\zeta_w$ of the water above. So $A = gH_{\\mathrm{max}}/(2\\omega\\cosh kh_w)$.",
        "phi = g*H/(2*omega)*(cosh(k*y)/cosh(k*h))*sin(k*x - omega*t)",
        boundary=[
            "at(diff(phi, y), y, 0) = 0",
            sliver,
            "phi(2*pi/k, y, t) = phi(0, y, t)",
            "at(diff(phi, x), x, 2*pi/k) = at(diff(phi, x), x, 0)",
        ],
    )


@functools.cache
def upward_velocity() -> Derivation:
    return Derivation.start("The upward velocity", potential()).therefore(
        "Take the slope along $y$. The derivative of $\\cosh ky$ is $k\\sinh ky$, which is zero at the bed.",
        "u_y = g*k*H/(2*omega)*(sinh(k*y)/cosh(k*h))*sin(k*x - omega*t)",
        using=[_UPWARD],
    )


def dispersion() -> Derivation:
    surface = Law.MASS.gives(
        S,
        "u_y(x, h, t) = diff(zeta, t)",
        "The sliver between still water level and the surface. It thickens as fast as water rises into it, since in "
        "a low wave it is too thin for much to pass through its sides.",
    )
    return (
        Derivation.start("The dispersion relation", surface, where=[f.SURFACE])
        .identity(
            "Differentiate the surface, $\\zeta_w = \\frac{1}{2}H_{\\mathrm{max}}\\cos(kx - \\omega t)$.",
            "omega*H/2*sin(k*x - omega*t)",
        )
        .both_sides(
            "Look where the surface rises fastest, a quarter of a wavelength ahead of a crest. The sine is 1 there.",
            "at(at(_, t, 0), x, pi/(2*k))",
            "u_y(pi/(2*k), h, 0) = omega*H/2",
        )
        .therefore(
            "The potential gives the same velocity, as its slope along $y$. At $y = h_w$, sinh over cosh is tanh.",
            "g*k*H/(2*omega)*tanh(k*h) = omega*H/2",
            using=[upward_velocity()],
        )
        .solve(
            "Multiply by $2\\omega/H_{\\mathrm{max}}$ and take the root. The height of the wave drops out.",
            f.DISPERSION,
        )
    )


def _in_length_and_period(title: str) -> Derivation:
    return (
        Derivation.start(title, f.DISPERSION)
        .both_sides("Square.", "_**2", "omega**2 = g*k*tanh(k*h)")
        .therefore(
            "Write the frequency by the period, and the wavenumber by the length.",
            "(2*pi/T)**2 = g*(2*pi/L)*tanh(2*pi*h/L)",
            using=[f.FREQUENCY, f.WAVENUMBER],
        )
        .both_sides("Multiply by $L_h T_p^2/4\\pi^2$.", "_*L*T**2/(4*pi**2)", "L = g*T**2/(2*pi)*tanh(2*pi*h/L)")
    )


def deep_wavelength() -> Derivation:
    return (
        _in_length_and_period("The length of a wave in deep water")
        .limit("As the water deepens, tanh tends to 1.", {"h": "oo"}, "L = g*T**2/(2*pi)")
        .substitute("Call this length $L_0$.", {"L": "L_0"}, f.DEEP_WAVELENGTH)
    )


def wavelength() -> Derivation:
    return _in_length_and_period("The length of a wave").therefore(
        "The factor in front is the length in deep water. $L_h$ is on both sides, so it is found by iteration.",
        f.WAVELENGTH,
        using=[f.DEEP_WAVELENGTH],
    )


def _slope_along_x(title: str) -> Derivation:
    return Derivation.start(title, potential()).therefore(
        "Take the slope along $x$. The sine becomes the cosine of the surface, so the water runs forward under a "
        "crest and back under a trough.",
        "u_x = g*k*H/(2*omega)*(cosh(k*y)/cosh(k*h))*cos(k*x - omega*t)",
        using=[_FORWARD],
    )


@functools.cache
def forward_velocity() -> Derivation:
    return _slope_along_x("The forward velocity")


def surface_velocity() -> Derivation:
    return (
        _slope_along_x("The velocity under a crest")
        .substitute(
            "It is greatest under a crest, at still water level. Call it $v_{\\max}$ there.",
            {"u_x": "u_0", "x": "0", "t": "0", "y": "h"},
            "u_0 = g*k*H/(2*omega)",
        )
        .therefore(
            "By the dispersion relation, $gk = \\omega^2/\\tanh kh_w$.",
            "u_0 = omega*H/(2*tanh(k*h))",
            using=[f.DISPERSION],
        )
        .therefore("Write the frequency by the period.", f.SURFACE_VELOCITY, using=[f.FREQUENCY])
    )


def acceleration() -> Derivation:
    return Derivation.start("The forward acceleration", forward_velocity()).both_sides(
        "Differentiate in time. The cosine becomes a sine, so the acceleration peaks a quarter of a period before the "
        "velocity.",
        "diff(_, t)",
        "diff(u_x, t) = g*k*H/2*(cosh(k*y)/cosh(k*h))*sin(k*x - omega*t)",
    )


@functools.cache
def pressure() -> Derivation:
    box = Law.NEWTON.gives(
        S,
        "diff(p, y) = -rho*diff(u_y, t)",
        "A small box of water in a low wave. Still water's pressure carries its weight, so what speeds it upward is "
        "the excess of the wave's pressure on its bottom over that on its top.",
    )
    sliver = Law.EQUILIBRIUM.gives(S, "p(x, h, t) = rho*g*zeta", _SLIVER.format(""))
    return (
        Derivation.start("The pressure under a wave", box, where=[f.SURFACE])
        .therefore(
            "Differentiate the upward velocity in time, and put it in.",
            "diff(p, y) = rho*g*k*H/2*(sinh(k*y)/cosh(k*h))*cos(k*x - omega*t)",
            using=[upward_velocity()],
        )
        .solved_by(
            "Integrate: $k\\sinh ky$ gives $\\cosh ky$. At still water level this already is the weight of the water "
            "above, so no constant is added. At the bed, $1/\\cosh kh_w$ of it is left.",
            "p = rho*g*H/2*(cosh(k*y)/cosh(k*h))*cos(k*x - omega*t)",
            boundary=[sliver],
        )
    )


def seabed_pressure() -> Derivation:
    crest = S.rho.example * S.g.example * S.H.example / 2
    low = Symbols(*(replace(variable, example=crest) if variable is S.p_1 else variable for variable in S))
    top = Law.EQUILIBRIUM.gives(low, "p_1 = p(0, h, 0)", "A small patch at still water level, pressed under a crest.")
    bed = Law.EQUILIBRIUM.gives(low, "p_2 = p(0, 0, 0)", "A small patch at the bed, pressed under the same crest.")
    return (
        Derivation.start("The pressure at the seabed", bed)
        .therefore(
            "Look under a crest, where the cosine is 1, and at the bed, where $\\cosh ky$ is 1.",
            "p_2 = rho*g*H/(2*cosh(k*h))",
            using=[pressure()],
        )
        .therefore(
            "At still water level it is $\\rho_w gH_{\\mathrm{max}}/2$. The height cancels, so the ratio holds too at "
            "a wall, where the reflected wave adds the same pressures again.",
            f.SEABED_PRESSURE,
            using=[pressure(), top],
        )
    )
