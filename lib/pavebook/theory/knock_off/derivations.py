"""The buckling of a beam on springs, and the moments on a knock-off block."""

from ...core.derivation import Derivation
from ...core.laws import Law
from ...core.symbols import Symbols
from .. import beams
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "bending_stiffness", "buckling_length", "buckling_load", "moment_balance", "passive_force", "pavement_arm",
    "pavement_share", "spring_from_load",
]  # fmt: skip

_EASIEST_WAVE = "l = pi*root(EI/k, 4)"
_MOMENTS = Law.EQUILIBRIUM.gives(
    S,
    "F*h_F = P*h_a + P_g*h_g",
    "Take moments about the pivot at the foot of the block. The force on its seat has no lever arm.",
)


def bending_stiffness() -> Derivation:
    return (
        Derivation.start(
            "The bending stiffness of the pavement",
            beams.formulas.SECTION_STIFFNESS,
            why="Bent to unit curvature, the layer at depth $z$ has stress $Ez$ and lever arm $z$. $EI$ names the "
            "moment of these stresses.",
        )
        .identity("Integrate through the thickness.", "E*(2*(t/2)**3/3)")
        .identity("Tidy up.", formulas.BENDING_STIFFNESS)
    )


def pavement_arm() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "P*h_a = integrate(P/t*(H + t - z), z, 0, t)",
        "Moments of the pavement's push about a pivot that is level with the underside of the stone. Until it buckles "
        "the pavement is evenly compressed, and $z$ is here the depth below its top.",
    )
    return (
        Derivation.start("The lever arm of the pavement", moments)
        .identity("Integrate.", "P*(H + t/2)")
        .solve("The force cancels. It acts at the middle of the pavement.", formulas.PAVEMENT_ARM)
    )


def _load_of_a_wave(title: str) -> Derivation:
    symbols = Symbols(*S, beams.formulas.S.w, beams.formulas.S.A)
    return Derivation.start(title, beams.derivations.compressed_equation(), symbols).trial(
        "The straight shape always satisfies this, and buckling is the load at which a bent one does too. Try a sine "
        "of half-length $l_{\\mathrm{cr}}$. Each two derivatives multiply it by $-\\pi^2/l_{\\mathrm{cr}}^2$, so the "
        "sine cancels. The first term that is left is Euler's load.",
        "w = A*sin(pi*x/l)",
        "P = EI*pi**2/l**2 + k*l**2/pi**2",
    )


def buckling_load() -> Derivation:
    return (
        _load_of_a_wave("The buckling load of a beam on springs")
        .identity("Complete the square.", "2*sqrt(EI*k) + (sqrt(EI)*pi/l - sqrt(k)*l/pi)**2")
        .stationary(
            "A long beam may choose its wave, and the weakest makes the square vanish.",
            _EASIEST_WAVE,
            formulas.BUCKLING_LOAD,
            is_a="minimum",
        )
    )


def buckling_length() -> Derivation:
    return (
        _load_of_a_wave("The buckling length")
        .stationary(
            r"At the weakest wave the load does not change with the length: "
            r"$-2EI\pi^2/l_{\mathrm{cr}}^3 + 2Kl_{\mathrm{cr}}/\pi^2 = 0$.",
            _EASIEST_WAVE,
            is_a="minimum",
        )
        .therefore(
            "A test gives the load and not the spring, so remove the spring by $K = P_{\\mathrm{cr}}^2/4EI$.",
            formulas.BUCKLING_LENGTH,
            using=[formulas.SPRING_FROM_LOAD],
        )
    )


def spring_from_load() -> Derivation:
    return Derivation.start("The spring from a measured load", formulas.BUCKLING_LOAD).solve(
        "Square both sides, and divide by $4EI$.", formulas.SPRING_FROM_LOAD
    )


def passive_force() -> Derivation:
    strips = Law.EQUILIBRIUM.gives(
        S,
        "P_g = integrate(gamma*z*tan(deg(45) + phi/2)**2 + 2*c*tan(deg(45) + phi/2), z, 0, H)",
        "The block's force balances the pressure on each strip $dz$ of its face. That is Rankine's passive pressure "
        "under the vertical stress $\\gamma_g z$.",
    )
    return Derivation.start("The passive resistance of the stone", strips).identity(
        "Weight gives a triangle of pressure, and cohesion a rectangle.", formulas.STONE_RESISTANCE
    )


def moment_balance() -> Derivation:
    return Derivation.start("The moments on the block", _MOMENTS).solve(
        "A design knows both resistances, and wants the girder's push.", formulas.REACTION
    )


def pavement_share() -> Derivation:
    return Derivation.start("The pavement's force in a test", _MOMENTS).solve(
        "A test goes the other way: it gives $F$, and so the pavement's force.", formulas.PAVEMENT_SHARE
    )


ALL = (
    bending_stiffness,
    buckling_load,
    spring_from_load,
    buckling_length,
    passive_force,
    moment_balance,
    pavement_share,
    pavement_arm,
)
