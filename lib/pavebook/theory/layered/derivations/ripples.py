"""One ripple of load, J0(mr): in any layer, on a half-space, and on Burmister's two layers."""

from functools import cache

from ....core.derivation import Derivation, Premise
from ....core.laws import Law, Statement
from ....core.symbols import Symbols, Variable
from .. import formulas
from ..formulas import S
from . import love

__all__ = [
    "LAYERS", "half_space", "half_space_movement", "ripple_curvature", "ripple_equation", "ripple_movement",
    "ripple_shear", "ripple_slide", "ripple_stress", "two_layers",
]  # fmt: skip

RIPPLE = Symbols(
    *love.SOLID,
    *(S[name] for name in ("wave", "w_m", "p_s", "E_s", "nu_s")),
    S.p,
    Variable("f", "height of the ripple in the stress function", "N*mm", of="z"),
)
_SHAPE = Law.COMPATIBILITY.gives(
    RIPPLE,
    "phi = f*J0(wave*r)",
    "Any smooth $\\phi$ keeps the ground whole, so we are free to try one: the same ripple at every depth, of height "
    "$f(z)$. Equilibrium will decide whether it serves.",
)
_STRESS = "((1 - nu)*diff(f, z, 3) - (2 - nu)*wave**2*diff(f, z))"
_SHEAR = "(nu*diff(f, z, 2) + (1 - nu)*wave**2*f)"


@cache
def ripple_curvature() -> Derivation:
    return (
        Derivation.start("A ripple keeps its shape", _SHAPE)
        .both_sides("The slope of $J_0$ is $-J_1$.", "diff(_, r)", "diff(phi, r) = -wave*f*J1(wave*r)")
        .therefore(
            "Differentiate again. Since $(xJ_1)' = xJ_0$, the slope of $J_1(x)$ is $J_0 - J_1/x$. Add the line before, "
            r"over $\rho$, and $J_1$ cancels.",
            "diff(phi, r, 2) + 1/r*diff(phi, r) = -wave**2*f*J0(wave*r)",
        )
        .therefore(
            "The right side is the ripple itself again.",
            "diff(phi, r, 2) + 1/r*diff(phi, r) = -wave**2*phi",
            using=[_SHAPE],
        )
    )


@cache
def ripple_equation() -> Derivation:
    return (
        Derivation.start("The equation of a ripple", love.love_equation(), RIPPLE)
        .therefore(
            "In a ripple the two radial terms of each $\\nabla^2$ just multiply by $-m^2$.",
            "diff(diff(phi, z, 2) - wave**2*phi, z, 2) - wave**2*(diff(phi, z, 2) - wave**2*phi) = 0",
            using=[ripple_curvature()],
        )
        .identity("Multiply out.", "diff(phi, z, 4) - 2*wave**2*diff(phi, z, 2) + wave**4*phi = 0")
        .both_sides(
            r"This holds at every $\rho$, so take the axis.",
            "at(_, r, 0)",
            "at(diff(phi, z, 4) - 2*wave**2*diff(phi, z, 2) + wave**4*phi, r, 0) = 0",
        )
        .therefore(
            "There $J_0 = 1$, and $\\phi$ is $f$. An ordinary differential equation is left.",
            "diff(f, z, 4) - 2*wave**2*diff(f, z, 2) + wave**4*f = 0",
            using=[_SHAPE],
        )
    )


def _in_a_ripple(title: str, general: Premise, line: str) -> Derivation:
    return Derivation.start(title, general, RIPPLE).therefore(
        "Put in the ripple, for which $\\nabla^2\\phi$ is $(f'' - m^2f)J_0$.", line, using=[_SHAPE]
    )


def ripple_stress() -> Derivation:
    return _in_a_ripple("The vertical stress in a ripple", love.normal_stress(), f"s_z = {_STRESS}*J0(wave*r)")


def ripple_shear() -> Derivation:
    return _in_a_ripple("The shear stress in a ripple", love.shear_stress(), f"tau = wave*{_SHEAR}*J1(wave*r)")


@cache
def ripple_movement() -> Derivation:
    return _in_a_ripple(
        "The downward movement in a ripple",
        love.DOWNWARD,
        "u_z = (1 + nu)/E*((1 - 2*nu)*diff(f, z, 2) - 2*(1 - nu)*wave**2*f)*J0(wave*r)",
    )


def ripple_slide() -> Derivation:
    return Derivation.start("The outward movement in a ripple", love.OUTWARD, RIPPLE).therefore(
        "Put in the ripple. The slope of $J_0$ is $-J_1$.",
        "u_r = (1 + nu)/E*wave*diff(f, z)*J1(wave*r)",
        using=[_SHAPE],
    )


@cache
def half_space() -> Derivation:
    pressed = Law.EQUILIBRIUM.gives(
        RIPPLE, f"at({_STRESS}, z, 0) = -p", "A thin skin at the surface: the vertical stress balances the load."
    )
    return Derivation.start("A ripple of load on uniform ground", ripple_equation()).solved_by(
        "Deep down nothing moves, which leaves $f = (A + Bmz)e^{-mz}/m^3$. At the surface the shear is then in "
        r"proportion to $A - 2\mu B$, and must be zero. The vertical stress there is $A + (1 - 2\mu)B$, and must be "
        r"$-q_m$. So $B = -q_m$ and $A = -2\mu q_m$.",
        "f = -p/wave**3*(2*nu + wave*z)*exp(-wave*z)",
        boundary=["limit(f, z, oo) = 0", "limit(diff(f, z), z, oo) = 0", f"at({_SHEAR}, z, 0) = 0", pressed],
    )


@cache
def half_space_movement() -> Derivation:
    return (
        Derivation.start("How far a ripple presses into uniform ground", ripple_movement())
        .therefore(
            r"Put in $f$, whose second derivative is $-q_m(2\mu - 2 + mz)e^{-mz}/m$.",
            "u_z = (1 + nu)*p/(E*wave)*(2*(1 - nu) + wave*z)*exp(-wave*z)*J0(wave*r)",
            using=[half_space()],
        )
        .therefore(
            "Take the crest of the ripple, on the surface. A long ripple, with a small $m$, sinks further.",
            "u_z(0, 0) = 2*(1 - nu**2)*p/(E*wave)",
        )
    )


LAYERS = Symbols(
    *(S[name] for name in ("wave", "E_1", "E_2")),
    S.N,
    Variable("y", "wavenumber times the thickness of the upper layer", "", 0.5),
    RIPPLE.p,
    Variable("w_m", "height of the ripple in the deflection", "mm", 0.1, positive=False),
    *(
        Variable(name, "constant of the upper layer", "MPa", example, positive=False)
        for name, example in {"A": -0.1358, "B": -0.1599, "C": -0.1058, "D": 0.0817}.items()
    ),
    *(Variable(name, "constant of the lower layer", "MPa", -0.01, positive=False) for name in ("A_2", "B_2")),
)
_FALLING, _RISING, _BELOW = "(A + B*y)*exp(-y)", "(C + D*y)*exp(y)", "(A_2 + B_2*y)*exp(-y)"
_FALLING_SLOPE, _RISING_SLOPE, _BELOW_SLOPE = (
    "(A - B + B*y)*exp(-y)",
    "(C + D + D*y)*exp(y)",
    "(A_2 - B_2 + B_2*y)*exp(-y)",
)


def two_layers() -> Derivation:
    def balance(line: str, body: str) -> Statement:
        return Law.EQUILIBRIUM.gives(LAYERS, line, body)

    pressed = balance("A - C = -p", "A thin skin at the surface: the vertical stress balances the load.")
    smooth = balance("A - B + C + D = 0", "A thin skin at the surface: nothing balances a shear stress.")
    normal = balance(
        f"{_FALLING} - {_RISING} = {_BELOW}", "A thin skin at the interface has the same vertical stress on each face."
    )
    shear = balance(
        f"{_FALLING_SLOPE} + {_RISING_SLOPE} = {_BELOW_SLOPE}",
        "A thin skin at the interface has the same shear stress on each face.",
    )
    no_gap = Law.COMPATIBILITY.gives(
        LAYERS, f"({_FALLING} + {_RISING})/E_1 = {_BELOW}/E_2", "No gap opens at the interface."
    )
    no_slip = Law.COMPATIBILITY.gives(
        LAYERS,
        f"({_FALLING_SLOPE} - {_RISING_SLOPE})/E_1 = {_BELOW_SLOPE}/E_2",
        "The layers do not slide at the interface.",
    )
    sinking = Law.HOOKE.gives(
        LAYERS,
        "w_m = -3*(A + C)/(2*E_1*wave)",
        "The downward movement in a ripple, found from the law, at the surface.",
    )
    bottom = "(1 - 2*N*(1 + 2*y**2)*exp(-2*y) + N**2*exp(-4*y))"
    return (
        Derivation.start("Burmister's two layers, incompressible and bonded", no_gap, where=[formulas.CONTRAST])
        .therefore(
            "The vertical stress is the same on both sides. Use that to remove the lower layer's constants.",
            f"E_2*({_FALLING} + {_RISING}) = E_1*({_FALLING} - {_RISING})",
            using=[normal],
        )
        .therefore(
            "Collect, and write $N_E$ for $(E_1 - E_2)/(E_1 + E_2)$. The growing part is an echo of the dying part.",
            "C + D*y = N*(A + B*y)*exp(-2*y)",
            "echo",
        )
        .therefore(
            "Do just the same with the other two conditions at the interface: no slip, and equal shear. The growing "
            "part enters them with the opposite signs, so $N_E$ becomes $-N_E$.",
            "C + D + D*y = -N*(A - B + B*y)*exp(-2*y)",
            using=[no_slip, shear],
        )
        .therefore("Subtract the line marked (echo).", "D = -N*(2*A - B + 2*B*y)*exp(-2*y)", "D", using=["echo"])
        .therefore("Put that back in the same line.", "C = N*(A*(1 + 2*y) + 2*B*y**2)*exp(-2*y)", "C", using=["echo"])
        .therefore(
            "The surface has no shear: $A - B + C + D = 0$. Put in (C) and (D), and gather $A$ and $B$.",
            "A*(1 - N*(1 - 2*y)*exp(-2*y)) = B*(1 - N*(1 - 2*y + 2*y**2)*exp(-2*y))",
            "no drag",
            using=["D", smooth],
        )
        .therefore(
            "The surface carries the load: $A - C = -q_m$. Put in (C).",
            "A*(1 - N*(1 + 2*y)*exp(-2*y)) - 2*B*N*y**2*exp(-2*y) = -p",
            using=["C", pressed],
        )
        .therefore(
            "These are two equations in $A$ and $B$. Multiply this one by the bracket of $B$ in (no drag). Then $B$ "
            "times that bracket can give way to the left side of (no drag). Multiply out the factor of $A$. Its terms "
            "in $N_E$ are $-(1 + 2y)$, $-(1 - 2y + 2y^2)$ and $-2y^2$. Those in $N_E^2$ are $(1 + 2y)(1 - 2y + 2y^2)$ "
            "and $2y^2(1 - 2y)$, which add to 1.",
            f"A*{bottom} = -p*(1 - N*(1 - 2*y + 2*y**2)*exp(-2*y))",
            using=["no drag"],
        )
        .therefore(
            "The surface sinks in proportion to $A + C$, and the load makes that $2A + q_m$. So double the line, and "
            "add $q_m$ times the left bracket to each side.",
            f"(A + C)*{bottom} = -p*(1 + 4*N*y*exp(-2*y) - N**2*exp(-4*y))",
            using=[pressed],
        )
        .therefore(
            "Multiply by $-3/2E_1m$, which turns $A + C$ into the deflection.",
            f"w_m*{bottom} = 3*p/(2*E_1*wave)*(1 + 4*N*y*exp(-2*y) - N**2*exp(-4*y))",
            using=[sinking],
        )
    )
