"""The equations of the stress field in heavy cohesionless soil, which `solvers.stress_field` integrates for N_γ."""

from functools import cache

from ...core.derivation import Derivation
from ...core.laws import Law, Statement
from ...core.symbols import Symbols, Variable
from . import formulas

S = Symbols(
    formulas.S.phi,
    formulas.S.gamma,
    Variable("r", "distance from the footing's edge", "m", 1, r"\rho"),
    Variable("omega", "angle of a ray, down from the underside of the footing", "rad", 0.8, r"\omega_{r}"),
    Variable("s", "mean stress over unit weight times distance from the edge", "", latex=r"s_{\gamma}", of="omega"),
    Variable("psi", "angle of the greatest stress", "rad", latex=r"\psi_{1}", of="omega"),
    Variable("sigma_r", "normal stress along a ray", "kPa", of="r omega"),
    Variable("sigma_n", "normal stress across a ray", "kPa", of="r omega"),
    Variable("tau", "shear stress on a ray", "kPa", of="r omega"),
)

_TURN = "2*(psi - omega)"
_COS, _SIN = f"cos({_TURN})", f"sin({_TURN})"
_DS, _DPSI = "diff(s, omega)", "diff(psi, omega)"
_ALONG = f"sin(omega) - s*(1 + sin(phi)*{_COS})"
_ACROSS = f"cos(omega) - s*sin(phi)*{_SIN}"
_SOLVABLE = f"sin(phi)*{_COS} < 1"


def _on_the_circle(equation: str, stress: str) -> Statement:
    return Law.MOHR_COULOMB.gives(
        S,
        equation,
        rf"The {stress} in heavy soil at failure. Mohr's circle has centre $\gamma_1 \rho s_\gamma$ and a radius "
        "$\\sin\\phi$ times that, and the greatest stress lies at $\\psi_1 - \\omega_r$ to the ray.",
    )


_FAILURE = (
    _on_the_circle(f"sigma_r = gamma*r*s*(1 + sin(phi)*{_COS})", "stress along a ray"),
    _on_the_circle(f"sigma_n = gamma*r*s*(1 - sin(phi)*{_COS})", "stress across a ray"),
    _on_the_circle(f"tau = gamma*r*s*sin(phi)*{_SIN}", "shear on a ray"),
)


@cache
def along_a_ray() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S,
        "diff(r*sigma_r, r) + diff(tau, omega) - sigma_n = gamma*r*sin(omega)",
        "Forces along the ray on a piece $d\\rho$ by $\\rho\\,d\\omega_r$, each over $d\\rho\\,d\\omega_r$. The force "
        "on its curved faces changes with $\\rho$, and the shear on its straight faces with $\\omega_r$. The pressures "
        "on those are out of line by $d\\omega_r$, and squeeze it outward. On the right is its weight.",
    )
    return (
        Derivation.start("Heavy soil: forces along a ray", forces)
        .therefore(
            "Put in the three stresses from Mohr's circle, and differentiate by the product rule. Every term has "
            "$\\gamma_1 \\rho$, which cancels.",
            f"2*s*(1 + sin(phi)*{_COS}) + sin(phi)*({_SIN}*{_DS} + 2*s*{_COS}*({_DPSI} - 1)) "
            f"- s*(1 - sin(phi)*{_COS}) = sin(omega)",
            using=_FAILURE,
        )
        .therefore("Keep the two rates on the left.", f"sin(phi)*{_SIN}*{_DS} + 2*s*sin(phi)*{_COS}*{_DPSI} = {_ALONG}")
    )


@cache
def across_a_ray() -> Derivation:
    forces = Law.EQUILIBRIUM.gives(
        S,
        "diff(r*tau, r) + diff(sigma_n, omega) + tau = gamma*r*cos(omega)",
        "Forces across the ray on the same piece. The shear on its curved faces changes with $\\rho$, and the pressure "
        "on its straight faces with $\\omega_r$. The shears on those are out of line, as in Prandtl's fan.",
    )
    return (
        Derivation.start("Heavy soil: forces across a ray", forces)
        .therefore(
            "Put in the stresses, differentiate, and cancel $\\gamma_1 \\rho$ as before.",
            f"2*s*sin(phi)*{_SIN} + (1 - sin(phi)*{_COS})*{_DS} + 2*s*sin(phi)*{_SIN}*({_DPSI} - 1) "
            f"+ s*sin(phi)*{_SIN} = cos(omega)",
            using=_FAILURE,
        )
        .therefore(
            "Keep the two rates on the left.", f"(1 - sin(phi)*{_COS})*{_DS} + 2*s*sin(phi)*{_SIN}*{_DPSI} = {_ACROSS}"
        )
    )


def stress_rate() -> Derivation:
    return (
        Derivation.start("How the mean stress changes round the edge", across_a_ray(), when=_SOLVABLE)
        .therefore(
            "Multiply the balance along the ray by $\\sin 2(\\psi_1 - \\omega_r)$, and take away this one times "
            "$\\cos 2(\\psi_1 - \\omega_r)$. The rate of $\\psi_1$ drops out.",
            f"(sin(phi)*{_SIN}**2 - (1 - sin(phi)*{_COS})*{_COS})*{_DS} = ({_ALONG})*{_SIN} - ({_ACROSS})*{_COS}",
            using=[along_a_ray()],
        )
        .identity(
            "Use $\\sin^2 + \\cos^2 = 1$ on the left, and the cosine of a sum on the right.",
            f"(sin(phi) - {_COS})*{_DS} = -cos(2*psi - omega) - s*{_SIN}",
        )
    )


def turning_rate() -> Derivation:
    return (
        Derivation.start("How the greatest stress turns round the edge", across_a_ray(), when=_SOLVABLE)
        .therefore(
            "Multiply by $\\sin\\phi\\sin 2(\\psi_1 - \\omega_r)$, and take away the balance along the ray times "
            r"$1 - \sin\phi\cos 2(\psi_1 - \omega_r)$. The rate of $s_\gamma$ drops out.",
            f"2*s*sin(phi)*(sin(phi)*{_SIN}**2 - (1 - sin(phi)*{_COS})*{_COS})*{_DPSI} "
            f"= ({_ACROSS})*sin(phi)*{_SIN} - ({_ALONG})*(1 - sin(phi)*{_COS})",
            using=[along_a_ray()],
        )
        .identity(
            "Use $\\sin^2 + \\cos^2 = 1$ on each side, and the sine of a sum on the right.",
            f"2*s*sin(phi)*(sin(phi) - {_COS})*{_DPSI} = s*cos(phi)**2 + sin(phi)*sin(2*psi - omega) - sin(omega)",
        )
    )
