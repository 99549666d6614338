"""The formulas round the solution of jointed slabs, in N and mm."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..joints.formulas import S as DOWELS
from ..westergaard.formulas import S as SLAB
from .sources import FHWA_JOINTS

__all__ = [
    "DOWEL_STIFFNESS", "EFFICIENCY", "FREE_CURVATURE", "JOINT_STIFFNESS", "PRINCIPAL_STRESS", "RELATIVE_STIFFNESS",
    "SELF_WEIGHT", "S",
]  # fmt: skip

_BETA = DOWELS.beta.example
_DOWEL = 12 * _BETA**3 * DOWELS.E_s.example * DOWELS.I_d.example / (4 + (2 + _BETA * DOWELS.z.example) ** 3)

S = Symbols(
    *(SLAB[name] for name in ("h", "K", "l", "alpha", "dT")),
    *(DOWELS[name] for name in ("gamma", "d", "s_d", "E_s", "I_d", "K_d", "beta", "z", "P_t", "x", "w")),
    Variable("p_g", "weight of the slab per unit area", "MPa", 0.00576),
    Variable("kappa_0", "curvature of a free slab, positive with its edges down", "1/mm", 1e-4 / 240, positive=False),
    Variable("k_d", "shear on a dowel per step between the slabs", "N/mm", _DOWEL),
    Variable("k_j", "shear per length of joint per step between the slabs", "MPa", _DOWEL / 300),
    Variable("j", "stiffness of the joint against that of the subgrade", "", 6.5),
    Variable("w_l", "deflection of the loaded side of the joint", "mm", 0.17),
    Variable("w_u", "deflection of the unloaded side of the joint", "mm", 0.136, positive=False),
    Variable("eta", "load transfer efficiency", "", 0.8, r"\mathit{LTE}", positive=False),
    Variable("sigma_x", "stress along x", "MPa", 1.2, positive=False),
    Variable("sigma_y", "stress along y", "MPa", 2, positive=False),
    Variable("tau", "shear stress in the plane of the slab", "MPa", 0.3, r"\tau_{xy}", positive=False),
    Variable("sigma_1", "greater principal stress", "MPa", 2.1, positive=False),
    # For the derivations.
    Variable("delta", "step between the two slabs at a dowel", "mm", 0.1, r"\Delta w"),
    Variable("v", "deflection of the bare dowel from its tangent at the face", "mm", of="x"),
    Variable("m", "bending moment in the bare dowel", "N*mm", latex="M", of="x"),
)

SELF_WEIGHT = Definition(S, "p_g = gamma*h", "Weight of the slab, per unit area")
FREE_CURVATURE = Formula(S, "kappa_0 = alpha*dT/h", "Curvature that a free slab would take", FIRST_PRINCIPLES)
DOWEL_STIFFNESS = Formula(
    S, "k_d = 12*beta**3*E_s*I_d/(4 + (2 + beta*z)**3)", "Stiffness of one dowel", FIRST_PRINCIPLES
)
JOINT_STIFFNESS = Definition(S, "k_j = k_d/s_d", "Stiffness of the joint")
RELATIVE_STIFFNESS = Definition(S, "j = k_j/(K*l)", "Relative stiffness of the joint")
EFFICIENCY = Definition(S, "eta = w_u/w_l", "Load transfer efficiency", FHWA_JOINTS)
PRINCIPAL_STRESS = Formula(
    S,
    "sigma_1 = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)**2 + tau**2)",
    "Greater principal stress",
    FIRST_PRINCIPLES,
)
