"""Where the wind formulas come from, as far as mechanics can take them."""

from ...core.derivation import Derivation
from ...core.formula import Formula
from ..sources import COMMITTEE
from . import formulas as f
from .formulas import FORCES, S

__all__ = [
    "ALL", "aerodynamic_stiffness", "buffeting_drag", "buffeting_lift", "buffeting_moment", "galloping",
    "vortex_amplitude",
]  # fmt: skip

_GUST = (
    "A gust of scale $s_g$ raises the speed to $U_d + s_g u_g$ and tilts the wind by the small angle $s_g w_g/U_d$. "
    "The buffeting force is the part of the steady formula that is proportional to $s_g$."
)
_ADMITTANCE = "A gust smaller than the deck does not act on all of it at once. Weight each gust by an admittance."

SCANNED = "Only a scanned copy was read, and the original may be sound."


def _buffeting(force: str, arm: str, slope: str, why: str, result: Formula) -> Derivation:
    x = FORCES[force][0]
    return (
        Derivation.start(
            f"The buffeting {force}",
            f"{x}_b = diff(1/2*rho*(U + s*u)**2*{arm}*(C_{x} + {slope}*(s*w/U)), s, 1)",
            S,
            why=f"{_GUST} {why}",
        )
        .identity(
            "Differentiate the product.",
            f"1/2*rho*{arm}*(2*(U + s*u)*u*(C_{x} + {slope}*(s*w/U)) + (U + s*u)**2*{slope}*(w/U))",
        )
        .substitute("The gust is small beside the wind.", {"s": "0"}, f"1/2*rho*U*{arm}*(2*C_{x}*u + {slope}*w)")
        .substitute(_ADMITTANCE, {"u": f"chi_{x}u*u", "w": f"chi_{x}w*w"}, result)
    )


def buffeting_lift() -> Derivation:
    why = "The drag tilts with the wind, so a share of it now points upward."
    return _buffeting("lift", "B", "(dC_L + C_D)", why, f.BUFFETING_LIFT)


def buffeting_drag() -> Derivation:
    why = "The lift tilts with the wind, so a share of it now points upwind. The source leaves that share out."
    return _buffeting("drag", "B", "(dC_D - C_L)", why, f.BUFFETING_DRAG_RESOLVED)


def buffeting_moment() -> Derivation:
    why = "A moment about the span is the same in tilted axes, so only its own slope appears."
    return _buffeting("moment", "B**2", "dC_M", why, f.BUFFETING_MOMENT).misprinted(
        f.BUFFETING_MOMENT_AS_PRINTED,
        COMMITTEE.at("wind, model 3"),
        f"Its $C_D$ belongs to the lift, one line above. {SCANNED}",
    )


def aerodynamic_stiffness() -> Derivation:
    return (
        Derivation.start(
            "The self-excited lift in phase with displacement",
            "c_Lx = K**2*(H_3*B*alpha + H_4*h + H_6*p)/B",
            S,
            why="A linear force has one term for each of three velocities and three displacements. Derivatives 1, 2 "
            "and 5 take the velocities, which leaves 3, 4 and 6 for the displacements.",
        )
        .identity("Divide each displacement by the width.", f.LIFT_STIFFNESS)
        .misprinted(
            "K**2*(H_3*alpha + H_4*(h/B) + H_6*(p_dot/U))",
            COMMITTEE.at("wind, model 4"),
            f"It has the lateral velocity twice and the displacement never, as do the drag and moment. {SCANNED}",
        )
    )


def galloping() -> Derivation:
    return Derivation.start(
        "The speed at which a section gallops",
        "2*m*f_h*delta_h = -1/2*rho*U_cg*B*(dC_L + C_D)",
        S,
        why=r"A deck that rises at $\dot{z}_d$ feels a gust $w_g = -\dot{z}_d$, so the buffeting lift acts as a "
        "damper. Motion starts when that damper is negative, and as strong as the structure's own, on the left.",
    ).solve("Solve for the speed. It is positive only if $C'_L + C_D$ is negative.", f.QUASI_STEADY_GALLOPING)


def vortex_amplitude() -> Derivation:
    return (
        Derivation.start("What the vortex amplitude depends on", f.VORTEX_AMPLITUDE_VERTICAL)
        .substitute("Open the two factors.", {"E_h": "0.065*beta_ds/(B/d)", "m_r": "m/(rho*B**2)"})
        .identity(
            "Tidy up. Neither the frequency nor the wind speed appears.",
            "0.065*beta_ds*E_th*(rho*B**2*d/(m*delta_h))",
        )
    )


ALL = (
    buffeting_lift,
    buffeting_drag,
    buffeting_moment,
    aerodynamic_stiffness,
    galloping,
    vortex_amplitude,
)
