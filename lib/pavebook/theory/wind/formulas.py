"""Wind on a bridge deck, in N, kg and m."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import COMMITTEE, WIND_MANUAL

__all__ = [
    "BUFFETING_DRAG", "BUFFETING_DRAG_RESOLVED", "BUFFETING_LIFT", "BUFFETING_MOMENT", "BUFFETING_MOMENT_AS_PRINTED",
    "DRAG_DAMPING", "DRAG_STIFFNESS", "EXCITATION_TORSIONAL", "EXCITATION_VERTICAL", "FLUTTER_ONSET",
    "GALLOPING_ONSET", "GALLOPING_ONSET_UPDRAFT", "LIFT_DAMPING", "LIFT_STIFFNESS", "MOMENT_DAMPING",
    "MOMENT_STIFFNESS", "QUASI_STEADY_GALLOPING", "REDUCED_FREQUENCY", "REDUCED_INERTIA", "REDUCED_MASS",
    "REQUIRED_ONSET", "SELF_EXCITED_DRAG", "SELF_EXCITED_LIFT", "SELF_EXCITED_MOMENT", "SHAPE_FACTOR", "STEADY_DRAG",
    "STEADY_LIFT", "STEADY_MOMENT", "TURBULENCE_TORSIONAL", "TURBULENCE_VERTICAL", "VORTEX_AMPLITUDE_TORSIONAL",
    "VORTEX_AMPLITUDE_VERTICAL", "VORTEX_ONSET_TORSIONAL", "VORTEX_ONSET_VERTICAL", "WIND_LOAD", "S",
]  # fmt: skip

# Each force on a deck: its letter, the letter of its flutter derivatives, and its unit.
FORCES = {"drag": ("D", "P", "N/m"), "lift": ("L", "H", "N/m"), "moment": ("M", "A", "N*m/m")}
GUSTS = {"u": "along-wind", "w": "vertical"}


def signed(name: str, meaning: str, unit: str = "", example: float = 1.0, latex: str = "") -> Variable:
    return Variable(name, meaning, unit, example, latex, positive=False)


def _of_force(force: str) -> list[Variable]:
    letter, family, unit = FORCES[force]
    return [
        signed(f"{letter}_m", f"steady {force} per unit span", unit, 3000),
        signed(f"{letter}_b", f"buffeting {force} per unit span", unit, 1000, rf"{letter}_{{\mathrm{{buf}}}}"),
        signed(f"{letter}_ae", f"self-excited {force} per unit span", unit, 500),
        signed(f"c_{letter}v", f"{force} coefficient from the deck's velocity", "", 0.02, f"c_{{{letter},v}}"),
        signed(f"c_{letter}x", f"{force} coefficient from the deck's displacement", "", 0.02, f"c_{{{letter},x}}"),
        *(
            Variable(f"chi_{letter}{gust}", f"admittance of {force} to {way} gusts", "", 0.8, rf"\chi_{letter}^{gust}")
            for gust, way in GUSTS.items()
        ),
        *(signed(f"{family}_{i}", "flutter derivative", "", 0.5, f"{family}_{i}^{{*}}") for i in range(1, 7)),
    ]


S = Symbols(
    Variable("U", "design wind speed", "m/s", 40, "U_d"),
    Variable("rho", "density of air", "kg/m^3", 1.2, r"\rho_{a}"),
    Variable("A_n", "projected area", "m^2", 150),
    Variable("C_n", "drag coefficient on the projected area", "", 1.6, "C_{Dn}"),
    Variable("G", "gust response factor", "", 1.9, "G_{w}"),
    Variable("P", "wind load", "N", 400_000, r"P_{\mathrm{wind}}"),
    Variable("B", "width of the deck", "m", 12),
    Variable("d", "effective depth of the deck", "m", 3, "d_{e}"),
    Variable("C_D", "drag coefficient on the deck's width", "", 0.4),
    signed("C_L", "lift coefficient", "", 0.2),
    signed("C_M", "moment coefficient", "", 0.05),
    signed("dC_D", "slope of the drag coefficient, per radian", "", 0.3, "C'_{D}"),
    signed("dC_L", "slope of the lift coefficient, per radian", "", 3, "C'_{L}"),
    signed("dC_M", "slope of the moment coefficient, per radian", "", 0.8, "C'_{M}"),
    signed("u", "along-wind gust speed", "m/s", 4, "u_{g}"),
    signed("w", "vertical gust speed", "m/s", 2, "w_{g}"),
    signed("s", "scale of the gust", "", 0.5, "s_{g}"),
    Variable("f", "frequency of the motion", "Hz", 0.8, "f_{q}"),
    Variable("K", "reduced frequency", "", 1.5, "K_{f}"),
    signed("p", "lateral displacement", "m", 0.02, "x_{d}"),
    signed("h", "vertical displacement", "m", 0.05, "z_{d}"),
    signed("alpha", "twist", "rad", 0.005, r"\alpha_{d}"),
    signed("p_dot", "lateral velocity", "m/s", 0.1, r"\dot{x}_{d}"),
    signed("h_dot", "vertical velocity", "m/s", 0.25, r"\dot{z}_{d}"),
    signed("alpha_dot", "rate of twist", "rad/s", 0.03, r"\dot{\alpha}_{d}"),
    *(variable for force in FORCES for variable in _of_force(force)),
    Variable("f_h", "natural frequency in vertical bending", "Hz", 0.8),
    Variable("f_theta", "natural frequency in torsion", "Hz", 1.9),
    Variable("U_cvh", "onset speed of vertical vortex vibration", "m/s", 19),
    Variable("U_cvtheta", "onset speed of torsional vortex vibration", "m/s", 30, r"U_{cv\theta}"),
    Variable("U_cf", "onset speed of flutter", "m/s", 57),
    Variable("U_cg", "onset speed of galloping", "m/s", 77),
    Variable("gamma", "margin on the design speed for flutter and galloping", "", 1.2, r"\gamma_U"),
    Variable("U_r", "speed that flutter and galloping must not start below", "m/s", 48),
    Variable("m", "mass per unit span", "kg/m", 10_000, "m_{l}"),
    Variable("I_p", "polar moment of inertia per unit span", "kg*m", 130_000),
    Variable("m_r", "reduced mass", "", 10_000 / (1.2 * 12**2)),
    Variable("I_pr", "reduced polar moment of inertia", "", 5),
    Variable("delta_h", "logarithmic decrement in bending", "", 0.03),
    Variable("delta_theta", "logarithmic decrement in torsion", "", 0.03),
    Variable("l_b", "overhang of the deck beyond the web", "m", 0.8),
    Variable("beta_ds", "shape factor", "", 1),
    Variable("beta_t", "sensitivity of the shape to turbulence", "", 1),
    Variable("I_u", "turbulence intensity", "", 0.1),
    Variable("E_h", "vertical excitation factor", "", 0.01625),
    Variable("E_theta", "torsional excitation factor", "", 0.27),
    Variable("E_th", "vertical turbulence factor", "", 0.7),
    Variable("E_ttheta", "torsional turbulence factor", "", 0.6, r"E_{t\theta}"),
    Variable("h_c", "amplitude of vertical vortex vibration", "m", 0.08, "z_{c}"),
    Variable("theta_c", "amplitude of torsional vortex vibration", "rad", 0.018),
    Variable("h_a", "allowable vertical amplitude", "m", 0.05, "z_{a}"),
    Variable("theta_a", "allowable torsional amplitude", "rad", 0.01),
)

# Forces

WIND_LOAD = Formula(S, "P = 1/2*rho*U**2*A_n*C_n*G", "Wind load", COMMITTEE.at("wind, model 1"))

_STEADY = COMMITTEE.at("wind, model 2")
STEADY_DRAG = Formula(S, "D_m = 1/2*rho*U**2*B*C_D", "Steady drag", _STEADY)
STEADY_LIFT = Formula(S, "L_m = 1/2*rho*U**2*B*C_L", "Steady lift", _STEADY)
STEADY_MOMENT = Formula(S, "M_m = 1/2*rho*U**2*B**2*C_M", "Steady moment", _STEADY)

_BUFFETING = COMMITTEE.at("wind, model 3")
_SMALL_GUSTS = Range("abs(u)/U", high=0.2, beyond="the neglected square of the gust is over a tenth of the term kept")
BUFFETING_DRAG = Formula(
    S, "D_b = 1/2*rho*U*B*(2*C_D*chi_Du*u + dC_D*chi_Dw*w)", "Buffeting drag", _BUFFETING, valid=[_SMALL_GUSTS]
)
BUFFETING_DRAG_RESOLVED = Formula(
    S,
    "D_b = 1/2*rho*U*B*(2*C_D*chi_Du*u + (dC_D - C_L)*chi_Dw*w)",
    "Buffeting drag, with the share of the tilted lift",
    FIRST_PRINCIPLES,
)
BUFFETING_LIFT = Formula(S, "L_b = 1/2*rho*U*B*(2*C_L*chi_Lu*u + (dC_L + C_D)*chi_Lw*w)", "Buffeting lift", _BUFFETING)
BUFFETING_MOMENT = Formula(
    S,
    "M_b = 1/2*rho*U*B**2*(2*C_M*chi_Mu*u + dC_M*chi_Mw*w)",
    "Buffeting moment",
    COMMITTEE.at("wind, model 3, corrected"),
)
BUFFETING_MOMENT_AS_PRINTED = Formula(
    S,
    "M_b = 1/2*rho*U*B**2*(2*C_M*chi_Mu*u + (dC_M + C_D)*chi_Mw*w)",
    "Buffeting moment, as the source prints it",
    _BUFFETING,
)

_SELF_EXCITED = COMMITTEE.at("wind, model 4")
REDUCED_FREQUENCY = Definition(S, "K = 2*pi*f*B/U", "Reduced frequency", _SELF_EXCITED)


def _self_excited(force: str, own: str, other: str, arm: str) -> tuple[Formula, Formula, Formula]:
    """The terms in velocity, the terms in displacement, and the force. Derivatives 1 and 4 go with `own`."""
    letter, n, _ = FORCES[force]
    return (
        Formula(
            S,
            f"c_{letter}v = K*({n}_1*{own}_dot + {n}_2*B*alpha_dot + {n}_5*{other}_dot)/U",
            f"Terms of the {force} in velocity",
            _SELF_EXCITED,
        ),
        Formula(
            S,
            f"c_{letter}x = K**2*({n}_3*alpha + {n}_4*({own}/B) + {n}_6*({other}/B))",
            f"Terms of the {force} in displacement",
            COMMITTEE.at("wind, model 4, corrected"),
        ),
        Formula(
            S, f"{letter}_ae = 1/2*rho*U**2*{arm}*(c_{letter}v + c_{letter}x)", f"Self-excited {force}", _SELF_EXCITED
        ),
    )


DRAG_DAMPING, DRAG_STIFFNESS, SELF_EXCITED_DRAG = _self_excited("drag", "p", "h", "B")
LIFT_DAMPING, LIFT_STIFFNESS, SELF_EXCITED_LIFT = _self_excited("lift", "h", "p", "B")
MOMENT_DAMPING, MOMENT_STIFFNESS, SELF_EXCITED_MOMENT = _self_excited("moment", "h", "p", "B**2")

# Vibration

VORTEX_ONSET_VERTICAL = Formula(S, "U_cvh = 2.0*f_h*B", "Onset of vertical vortex vibration", WIND_MANUAL)
VORTEX_ONSET_TORSIONAL = Formula(S, "U_cvtheta = 1.33*f_theta*B", "Onset of torsional vortex vibration", WIND_MANUAL)
FLUTTER_ONSET = Formula(S, "U_cf = 2.5*f_theta*B", "Onset of flutter", WIND_MANUAL)
GALLOPING_ONSET = Formula(S, "U_cg = 8*f_h*B", "Onset of galloping over flat terrain", WIND_MANUAL)
GALLOPING_ONSET_UPDRAFT = Formula(S, "U_cg = 4*f_h*B", "Onset of galloping in an updraft", WIND_MANUAL)
QUASI_STEADY_GALLOPING = Formula(
    S, "U_cg = -4*m*f_h*delta_h/(rho*B*(dC_L + C_D))", "Speed at which the damping vanishes", FIRST_PRINCIPLES
)
REQUIRED_ONSET = Formula(S, "U_r = gamma*U", "Least acceptable onset of flutter and galloping", FIRST_PRINCIPLES)

SHAPE_FACTOR = Formula(S, "beta_ds = 2 if l_b <= d/4 else 1", "Shape factor of a deck with vertical webs", WIND_MANUAL)
REDUCED_MASS = Definition(S, "m_r = m/(rho*B**2)", "Reduced mass", WIND_MANUAL)
REDUCED_INERTIA = Definition(S, "I_pr = I_p/(rho*B**4)", "Reduced polar moment of inertia", WIND_MANUAL)
EXCITATION_VERTICAL = Formula(S, "E_h = 0.065*beta_ds/(B/d)", "Vertical excitation factor", WIND_MANUAL)
EXCITATION_TORSIONAL = Formula(S, "E_theta = 17.16*beta_ds/(B/d)**3", "Torsional excitation factor", WIND_MANUAL)
TURBULENCE_VERTICAL = Formula(
    S, "E_th = max(1 - 15*beta_t*sqrt(B/d)*I_u**2, 0)", "Vertical turbulence factor", WIND_MANUAL
)
TURBULENCE_TORSIONAL = Formula(
    S, "E_ttheta = max(1 - 20*beta_t*sqrt(B/d)*I_u**2, 0)", "Torsional turbulence factor", WIND_MANUAL
)
VORTEX_AMPLITUDE_VERTICAL = Formula(S, "h_c = E_h*E_th/(m_r*delta_h)*B", "Vertical vortex amplitude", WIND_MANUAL)
VORTEX_AMPLITUDE_TORSIONAL = Formula(
    S, "theta_c = deg(E_theta*E_ttheta/(I_pr*delta_theta))", "Torsional vortex amplitude", WIND_MANUAL
)
