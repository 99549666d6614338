"""Soil, stone and asphalt, in N, mm and s. Compression is positive."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...core.formula import Definition, Formula, Range, with_definitions
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ...core.units import Units
from ..layered.formulas import S as LAYERED
from ..road_test.formulas import S as ROAD
from ..sources import CONVENTION
from ..westergaard.formulas import S as SLAB
from . import sources

__all__ = [
    "AFTER_PULSE", "ATMOSPHERE", "BEARING_RATIO", "BULK_STRESS", "BURGERS_CREEP", "CIRCULAR_FREQUENCY", "CORRELATIONS",
    "DYNAMIC_MODULUS", "FLEXIBLE_PLATE", "GUIDE_REACTION", "KELVIN_CREEP", "KELVIN_RECOVERY", "KENTUCKY_RULE",
    "LINEAR_RULE", "LOSS", "MASTER_CURVE", "MAXWELL_CREEP", "MAXWELL_LOSS", "MAXWELL_MODULUS", "MAXWELL_PHASE",
    "MAXWELL_STORAGE", "OCTAHEDRAL_STRESS", "PERMANENT_STRAIN", "PHASE_ANGLE", "POWER_RULE", "POWER_RULE_PSI",
    "PULSE_FREQUENCY", "PULSE_TIME", "REACTION", "REDUCED_FREQUENCY", "RELAXATION", "RELAXATION_TIME",
    "RESILIENT_MODULUS", "RETARDATION_TIME", "RIGID_PLATE", "SHIFT", "STANDARD_LOADS", "STATIC_RULE", "STORAGE",
    "STRESS_DEPENDENCE", "ZERO_CELSIUS", "S", "asphalt_modulus", "soil_modulus",
]  # fmt: skip

ATMOSPHERE = 0.1013  # MPa
ZERO_CELSIUS = 273.15  # K
STANDARD_LOADS = {2.5: 13_400, 5.0: 19_900}  # N, by penetration in mm: JIS A 1211

# The examples agree with one another, so that a derivation shows one value from line to line.
_SETTLEMENT = 2 * (1 - 0.45**2) * 0.07 * 375 / 50
_CREEP = 7e-4 * (1 - math.exp(-2))

S = Symbols(
    # The repeated-load test
    ROAD.M_R,
    Variable("sigma_d", "deviator stress", "MPa", 0.04),
    Variable("sigma_3", "confining pressure", "MPa", 0.014),
    Variable("eps_r", "recoverable strain", "", 8e-4, r"\varepsilon_{r}"),
    Variable("theta_b", "bulk stress", "MPa", 0.082, r"\Theta"),
    Variable("tau_oct", "octahedral shear stress", "MPa", 0.0189, r"\tau_{\mathrm{oct}}"),
    Variable("p_atm", "atmospheric pressure", "MPa", ATMOSPHERE, r"p_{\mathrm{atm}}"),
    Variable("k_1", "scale of a soil's modulus", "", 800),
    Variable("k_2", "exponent of the bulk stress", "", 0.1, positive=False),
    Variable("k_3", "exponent of the shear stress", "", -2.5, positive=False),
    # The piston and the plate
    replace(ROAD.CBR, example=5),
    Variable("P_test", "load on the piston", "N", 670, r"P_{\mathrm{test}}"),
    Variable("P_std", "standard load on the piston", "N", STANDARD_LOADS[2.5], r"P_{100}"),
    replace(SLAB.K, example=0.07 / _SETTLEMENT),
    replace(LAYERED.q, example=0.07),
    replace(LAYERED.w, example=_SETTLEMENT),
    replace(LAYERED.a, example=375),
    replace(LAYERED.E, example=50),
    replace(LAYERED.nu, example=0.45),
    replace(LAYERED.z, example=50),
    LAYERED.r,
    # Springs and dashpots
    Variable("t", "time", "s", 1),
    Variable("sigma", "stress", "MPa", of="t"),
    Variable("eps", "strain", "", latex=r"\varepsilon", of="t"),
    Variable("eps_S", "strain of the spring", "", latex=r"\varepsilon_{S}", of="t"),
    Variable("eps_D", "strain of the dashpot", "", latex=r"\varepsilon_{D}", of="t"),
    Variable("sigma_S", "stress in the spring", "MPa", of="t"),
    Variable("sigma_D", "stress in the dashpot", "MPa", of="t"),
    Variable("sigma_0", "stress that is applied", "MPa", 0.7),
    Variable("eps_0", "strain that is imposed", "", 1e-4, r"\varepsilon_{\mathrm{set}}"),
    Variable("E_M", "modulus of Maxwell's spring", "MPa", 3000),
    Variable("eta_M", "viscosity of Maxwell's dashpot", "MPa*s", 30_000),
    Variable("t_M", "relaxation time", "s", 10),
    Variable("E_K", "modulus of Kelvin's spring", "MPa", 1000),
    Variable("eta_K", "viscosity of Kelvin's dashpot", "MPa*s", 500),
    Variable("t_K", "retardation time", "s", 0.5),
    Variable("eps_M", "creep strain of Maxwell's model", "", 0.7 * 1.1 / 3000, r"\varepsilon_{M}"),
    Variable("eps_K", "creep strain of Kelvin's model", "", _CREEP, r"\varepsilon_{K}"),
    Variable("eps_B", "creep strain of Burgers' model", "", 0.7 * 1.1 / 3000 + _CREEP, r"\varepsilon_{B}"),
    Variable("sigma_M", "stress left in Maxwell's model", "MPa", 0.3 * math.exp(-0.1)),
    Variable("t_p", "duration of a pulse of load", "s", 1),
    Variable("t_u", "time since unloading", "s", 1),
    Variable("eps_u", "strain left after unloading", "", 0.7 / 30_000 + _CREEP * math.exp(-2), r"\varepsilon_{u}"),
    Variable("eps_p", "permanent strain from one pulse", "", 0.7 / 30_000, r"\varepsilon_{p}"),
    # A sine
    Variable("omega", "circular frequency", "1/s", 0.2),
    Variable("f", "frequency", "Hz", 10, "f_{q}"),
    Variable("sigma_in", "stress when the strain is greatest", "MPa", 0.24, r"\sigma_{\mathrm{in}}"),
    Variable("sigma_out", "stress when the strain rises through zero", "MPa", 0.12, r"\sigma_{\mathrm{out}}"),
    Variable("E_stor", "storage modulus", "MPa", 2400, "E'"),
    Variable("E_loss", "loss modulus", "MPa", 1200, "E''"),
    Variable("E_dyn", "dynamic modulus", "MPa", math.hypot(2400, 1200), r"E_{\mathrm{dyn}}"),
    Variable("delta_E", "phase angle", "rad", math.atan(0.5), r"\delta"),
    # The master curve
    Variable("v", "speed of the axle", "mm/s", 20_000, "v_{a}"),
    Variable("T_abs", "absolute temperature of the asphalt", "K", 303.15, "T"),
    Variable("T_ref", "absolute temperature of the master curve", "K", 293.15, r"T_{\mathrm{ref}}"),
    Variable("T_act", "activation energy over the gas constant", "K", 28_000, r"T_{\mathrm{act}}"),
    Variable("a_T", "shift factor", "", 0.043),
    Variable("f_red", "reduced frequency of a master curve", "Hz", 0.43, r"f_{\mathrm{red}}"),
    Variable("f_mid", "frequency at the middle of the master curve", "Hz", 0.001, r"f_{\mathrm{mid}}"),
    Variable("n_E", "steepness of the master curve", "", 0.19),
    Variable("E_min", "lower limit of the master curve", "MPa", 4.7, r"E_{\min}"),
    Variable("E_max", "upper limit of the master curve", "MPa", 40_000, r"E_{\max}"),
)
_PSI, _MPA = Units("lbf", "in"), Units("N", "mm")

RESILIENT_MODULUS = Definition(S, "M_R = sigma_d/eps_r", "Resilient modulus")
BULK_STRESS = Definition(S, "theta_b = sigma_d + 3*sigma_3", "Bulk stress in the triaxial cell")
OCTAHEDRAL_STRESS = Definition(S, "tau_oct = sqrt(2)*sigma_d/3", "Octahedral shear stress in the triaxial cell")
STRESS_DEPENDENCE = Formula(
    S,
    "M_R = k_1*p_atm*(theta_b/p_atm)**k_2*(tau_oct/p_atm + 1)**k_3",
    "Resilient modulus at a given stress",
    sources.NCHRP_SOIL,
)

BEARING_RATIO = Definition(S, "CBR = 100*P_test/P_std", "California bearing ratio", sources.CBR_TEST)
_TO_TWENTY = [Range("CBR", high=20, beyond="a stronger material should have its modulus measured")]
LINEAR_RULE = Formula(
    S,
    "M_R = 1500*CBR",
    "Modulus from CBR, by the linear rule",
    sources.HEUKELOM,
    valid=[Range("CBR", high=10, beyond="the rule is for soft soils, and overstates the modulus of others")],
    fitted_in=_PSI,
)
POWER_RULE_PSI = Formula(
    S, "M_R = 2555*CBR**0.64", "Modulus from CBR, in psi", sources.NCHRP_CBR, valid=_TO_TWENTY, fitted_in=_PSI
)
POWER_RULE = Formula(
    S,
    "M_R = 17.6*CBR**0.64",
    "Modulus from CBR, by the power rule",
    sources.NCHRP_CBR,
    valid=_TO_TWENTY,
    fitted_in=_MPA,
)
KENTUCKY_RULE = Formula(S, "M_R = 12.4*CBR**0.688", "Modulus from CBR, in Kentucky", sources.KENTUCKY, fitted_in=_MPA)
STATIC_RULE = Formula(S, "M_R = 5*CBR", "Modulus from CBR, under a static load", sources.SHELL, fitted_in=_MPA)
CORRELATIONS = {"Linear rule": LINEAR_RULE, "Power rule": POWER_RULE, "Kentucky": KENTUCKY_RULE, "Shell": STATIC_RULE}

REACTION = Definition(S, "K = q/w", "Modulus of subgrade reaction")
FLEXIBLE_PLATE = Formula(S, "K = E/(2*(1 - nu**2)*a)", "Reaction of a half-space to an even pressure", FIRST_PRINCIPLES)
RIGID_PLATE = Formula(S, "K = 2*E/(pi*(1 - nu**2)*a)", "Reaction of a half-space to a rigid plate", FIRST_PRINCIPLES)
GUIDE_REACTION = Formula(S, "K = M_R/19.4", "Reaction from the resilient modulus", sources.GUIDE, fitted_in=_PSI)

RELAXATION_TIME = Definition(S, "t_M = eta_M/E_M", "Relaxation time")
RETARDATION_TIME = Definition(S, "t_K = eta_K/E_K", "Retardation time")
MAXWELL_CREEP = Formula(S, "eps_M = sigma_0/E_M + sigma_0*t/eta_M", "Creep of Maxwell's model", FIRST_PRINCIPLES)
RELAXATION = Formula(S, "sigma_M = E_M*eps_0*exp(-t/t_M)", "Relaxation of Maxwell's model", FIRST_PRINCIPLES)
KELVIN_CREEP = Formula(S, "eps_K = sigma_0/E_K*(1 - exp(-t/t_K))", "Creep of Kelvin's model", FIRST_PRINCIPLES)
KELVIN_RECOVERY = Formula(S, "eps_u = eps_0*exp(-t_u/t_K)", "Recovery of Kelvin's model", FIRST_PRINCIPLES)
BURGERS_CREEP = Formula(
    S, "eps_B = sigma_0*(1/E_M + t/eta_M + (1 - exp(-t/t_K))/E_K)", "Creep of Burgers' model", FIRST_PRINCIPLES
)
AFTER_PULSE = Formula(
    S,
    "eps_u = sigma_0*(t_p/eta_M + (1 - exp(-t_p/t_K))*exp(-t_u/t_K)/E_K)",
    "Strain of Burgers' model after a pulse",
    FIRST_PRINCIPLES,
)
PERMANENT_STRAIN = Formula(S, "eps_p = sigma_0*t_p/eta_M", "Permanent strain from one pulse", FIRST_PRINCIPLES)

CIRCULAR_FREQUENCY = Definition(S, "omega = 2*pi*f", "Circular frequency")
STORAGE = Definition(S, "E_stor = sigma_in/eps_0", "Storage modulus")
LOSS = Definition(S, "E_loss = sigma_out/eps_0", "Loss modulus")
DYNAMIC_MODULUS = Definition(S, "E_dyn = sqrt(E_stor**2 + E_loss**2)", "Dynamic modulus")
PHASE_ANGLE = Definition(S, "delta_E = atan(E_loss/E_stor)", "Phase angle")
MAXWELL_STORAGE = Formula(
    S, "E_stor = E_M*(omega*t_M)**2/(1 + (omega*t_M)**2)", "Storage modulus of Maxwell's model", FIRST_PRINCIPLES
)
MAXWELL_LOSS = Formula(
    S, "E_loss = E_M*omega*t_M/(1 + (omega*t_M)**2)", "Loss modulus of Maxwell's model", FIRST_PRINCIPLES
)
MAXWELL_MODULUS = Formula(
    S, "E_dyn = E_M*omega*t_M/sqrt(1 + (omega*t_M)**2)", "Dynamic modulus of Maxwell's model", FIRST_PRINCIPLES
)
MAXWELL_PHASE = Formula(S, "delta_E = atan(1/(omega*t_M))", "Phase angle of Maxwell's model", FIRST_PRINCIPLES)

PULSE_TIME = Formula(S, "t_p = 2*(a + z)/v", "Duration of the pulse under a wheel", CONVENTION)
PULSE_FREQUENCY = Formula(S, "f = 1/t_p", "Frequency that stands for a pulse", sources.NCHRP_PULSE)
SHIFT = Formula(
    S,
    "a_T = exp(T_act*(1/T_abs - 1/T_ref))",
    "Shift factor, by Arrhenius's law",
    sources.AMPT,
    valid=[Range("T_abs/T_ref", 0.89, 1.12, "mixes are tested from about −10 to 54 °C, around a reference of 20 °C")],
)
REDUCED_FREQUENCY = Definition(S, "f_red = a_T*f", "Reduced frequency")
MASTER_CURVE = Formula(S, "E_dyn = E_min*exp(ln(E_max/E_min)/(1 + (f_mid/f_red)**n_E))", "Master curve", sources.AMPT)


def soil_modulus(soil: Mapping[str, float], **stresses: Any) -> Any:
    """In MPa, from a soil's three constants, `sigma_d` and `sigma_3`."""
    steps = (BULK_STRESS, OCTAHEDRAL_STRESS, STRESS_DEPENDENCE)
    return with_definitions({"p_atm": ATMOSPHERE, **soil, **stresses}, steps)["M_R"]


def asphalt_modulus(mix: Mapping[str, float], celsius: Any, frequency: Any) -> Any:
    """In MPa, from the constants of a mix's master curve and shift, at a frequency in Hz."""
    case = {**mix, "T_abs": celsius + ZERO_CELSIUS, "f": frequency}
    return with_definitions(case, (SHIFT, REDUCED_FREQUENCY, MASTER_CURVE))["E_dyn"]
