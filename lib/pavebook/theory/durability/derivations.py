"""Carbonation and chloride from Fick's laws."""

import functools

from ...core.derivation import Derivation
from ...core.laws import Law
from . import formulas
from .carbonation import carbonation_front, carbonation_time, slowed_front, slowed_time
from .formulas import S

__all__ = [
    "ALL", "carbonation_front", "carbonation_time", "chloride_cover", "chloride_profile", "chloride_time",
    "diffusion_equation", "profile_shape", "slowed_front", "slowed_time",
]  # fmt: skip


@functools.cache
def diffusion_equation() -> Derivation:
    slice_fills = Law.MASS.gives(
        S,
        "diff(C_x, t) = -diff(J, x)",
        "Take a slice $dx$ thick, of unit area. In unit time $J_{\\mathrm{Cl}}$ enters its outer face and "
        "$J_{\\mathrm{Cl}} + dJ_{\\mathrm{Cl}}$ leaves its inner face. The difference, $-dJ_{\\mathrm{Cl}}$, stays in "
        "the volume $dx$.",
    )
    flux = Law.FICK.gives(S, "J = -D_c*diff(C_x, x)", "Chloride crosses a plane from more to less.")
    return (
        Derivation.start("The diffusion equation", slice_fills)
        .therefore(
            "By Fick's law, chloride moves from more to less in proportion to the gradient. Put that in for the flux.",
            "diff(C_x, t) = -diff(-D_c*diff(C_x, x), x)",
            using=[flux],
        )
        .identity("The coefficient is the same at every depth. This is Fick's second law.", "D_c*diff(C_x, x, 2)")
    )


def profile_shape() -> Derivation:
    return (
        Derivation.start("The shape of the profile", diffusion_equation(), where=[formulas.DIFFUSION_LENGTH])
        .change_variable(
            r"Look for one shape $C_\xi$ that only stretches, a function of $\xi_D = x/l_D$ with "
            r"$l_D = 2\sqrt{D_c t}$. Since $\partial\xi_D/\partial t = -\xi_D/2t$, the chain rule turns the left side "
            r"into $-\xi_D C_\xi'/2t$. Each derivative in depth brings a factor $1/l_D$, so the right side is "
            r"$C_\xi''/4t$. The age cancels.",
            "x = l_D*xi",
            "diff(W, xi, 2) + 2*xi*diff(W, xi) = 0",
            functions={"C_x": "W"},
        )
        .both_sides(
            "Multiply by $e^{\\xi_D^2}$. By the product rule, the left side is then a single derivative.",
            "exp(xi**2)*_",
            "diff(exp(xi**2)*diff(W, xi), xi) = 0",
        )
        .solved_by(
            r"So the slope $C_\xi'$ is a constant times $e^{-\xi_D^2}$. The area under that bell from $\xi_D$ to "
            r"infinity, as a share of its area from 0, is what $\operatorname{erfc}\xi_D$ means. So $C_\xi$ is one "
            r"constant plus another times erfc. Far inside erfc is 0 and $C_\xi$ is $C_i$; at the face erfc is 1 and "
            r"$C_\xi$ is $C_s$.",
            "W = C_i + (C_s - C_i)*erfc(xi)",
            boundary=["W(0) = C_s", "limit(W, xi, oo) = C_i"],
        )
    )


def chloride_profile() -> Derivation:
    return (
        Derivation.start("The chloride at the steel", diffusion_equation())
        .solved_by(
            "Write the erfc shape in depth and age. It is $C_s$ at the face, and $C_i$ both far inside and on the day "
            "of casting.",
            "C_x = C_i + (C_s - C_i)*erfc(x/(2*sqrt(D_c*t)))",
            boundary=["C_x(0, t) = C_s", "limit(C_x, x, oo) = C_i", "limit(C_x, t, 0) = C_i"],
        )
        .substitute(
            "The steel lies at the depth of the cover. Call the chloride there $C_{\\mathrm{st}}$.",
            {"C_x": "C", "x": "c"},
            formulas.CHLORIDE,
        )
    )


def _at_the_limit(title: str, why: str, unknown: dict[str, str], argument: str) -> Derivation:
    return (
        Derivation.start(title, formulas.CHLORIDE, when="C_s > C_i")
        .substitute(why, {"C": "C_lim", **unknown})
        .therefore(
            "Take $C_i$ from each side and divide by $C_s - C_i$. The left side is the share $r_C$ of the possible "
            "rise.",
            f"r = erfc({argument})",
            using=[formulas.CHLORIDE_SHARE],
        )
        .therefore(
            "Look up the number $z_C$ whose erfc is that share.",
            f"erfc(z) = erfc({argument})",
            using=[formulas.SHARE_ARGUMENT],
        )
    )


def chloride_time() -> Derivation:
    return _at_the_limit(
        "The time to the chloride limit",
        "The steel reaches the limit at an age $t_C$.",
        {"t": "t_C"},
        "c/(2*sqrt(D_c*t_C))",
    ).solve(
        "Since erfc only falls, the two arguments are equal. Square them: the time goes as the square of the cover.",
        formulas.CHLORIDE_TIME,
    )


def chloride_cover() -> Derivation:
    return _at_the_limit(
        "The cover against chloride",
        "With a cover $c_C$, the steel reaches the limit just as the service life ends.",
        {"c": "c_C"},
        "c_C/(2*sqrt(D_c*t))",
    ).solve("Since erfc only falls, the two arguments are equal.", formulas.CHLORIDE_COVER)


ALL = (
    carbonation_front,
    carbonation_time,
    slowed_front,
    slowed_time,
    diffusion_equation,
    profile_shape,
    chloride_profile,
    chloride_time,
    chloride_cover,
)
