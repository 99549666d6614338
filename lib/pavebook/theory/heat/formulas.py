"""Heat in a slab (W, m, s and K), and the stress that it causes (N and mm)."""

import math

from scipy.constants import Stefan_Boltzmann

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from .. import sources
from ..westergaard.formulas import S as SLAB

__all__ = [
    "AMPLITUDE", "CONSTANTS", "CONVECTED_FLUX", "DAMPING_DEPTH", "DIFFUSIVITY", "EDGE_SELF_STRESS",
    "EDGE_TOTAL_STRESS", "EMITTED_FLUX", "FILM", "SELF_STRESS", "SKY_EMISSIVITY", "SKY_FLUX", "SOLAR_FLUX",
    "SURFACE_FLUX", "SURFACE_SWING", "TEMPERATURE_WAVE", "TOTAL_STRESS", "S",
]  # fmt: skip

S = Symbols(
    Variable("lam", "thermal conductivity of the slab", "W/m/K", 2, r"\lambda_{c}"),
    Variable("rho", "density of the slab", "kg/m^3", 2350, r"\rho_{c}"),
    Variable("c_p", "specific heat of the slab", "J/kg/K", 950, "c_{h}"),
    Variable("lam_g", "thermal conductivity of the ground", "W/m/K", 1.3, r"\lambda_{g}"),
    Variable("rho_g", "density of the ground", "kg/m^3", 2000),
    Variable("c_g", "specific heat of the ground", "J/kg/K", 1000),
    Variable("kappa", "thermal diffusivity", "m^2/s", 8.95857e-7, r"\kappa_{T}"),
    Variable("omega", "circular frequency of the cycle", "1/s", 7.27e-5),
    Variable("delta", "damping depth", "m", 0.1569882463468, r"\delta_{T}"),
    Variable("z", "depth below the surface", "m", 0.1),
    Variable("t", "time", "s", 7200),
    Variable("A_0", "amplitude of the surface temperature", "delta_degC", 12),
    Variable("A_z", "amplitude of the temperature at depth", "delta_degC", 6.34658),
    Variable("theta", "temperature above the mean", "delta_degC", 6.30571, r"\theta_{z}", positive=False),
    Variable("theta_s", "temperature of the surface above the mean", "delta_degC", 10.3933, positive=False),
    Variable("T", "temperature above the mean, at each depth and time", "delta_degC", of="z t"),
    Variable("q_z", "heat flowing down through unit area", "W/m^2", of="z t"),
    Variable("I_0", "sunshine on a level surface at noon", "W/m^2", 900),
    Variable("I_s", "sunshine on a level surface", "W/m^2", 800),
    Variable("t_d", "time from sunrise to sunset", "h", 14),
    Variable("t_w", "solar time at which the air is warmest", "h", 15),
    Variable("t_s", "solar time, from the first midnight", "h", 13.5, r"t_{\mathrm{sol}}"),
    Variable("a_s", "share of the sunshine that the surface absorbs", "", 0.65, r"a_{\mathrm{sun}}"),
    Variable("eps", "emissivity of the surface", "", 0.9, r"\varepsilon_{e}"),
    Variable("eps_a", "emissivity of the sky", "", 0.83, r"\varepsilon_{a}"),
    Variable("N", "opaque cloud cover, in tenths of the sky", "", 2, r"N_{\mathrm{cl}}"),
    Variable("sigma_B", "Stefan-Boltzmann constant", "W/m^2/K^4", 5.67e-8),
    Variable("T_a", "absolute temperature of the air", "K", 303, r"T_{\mathrm{air}}"),
    Variable("T_s", "absolute temperature of the surface", "K", 317),
    Variable("T_d", "absolute dew point", "K", 288),
    Variable("T_0", "reference temperature, 273 K", "K", 273),
    Variable("v", "wind speed", "m/s", 2, r"v_{\mathrm{air}}"),
    Variable("h_0", "convection coefficient in still air, 5.7 W/m²K", "W/m^2/K", 5.7, "h_{v0}"),
    Variable("h_1", "gain in convection with wind speed, 3.8 J/m³K", "J/m^3/K", 3.8, "h_{v1}"),
    Variable("h_c", "convection coefficient", "W/m^2/K", 13.3, "h_{v}"),
    Variable("q_s", "sunshine absorbed", "W/m^2", 520, r"q_{\mathrm{sun}}"),
    Variable("q_a", "radiation absorbed from the sky", "W/m^2", 357, r"q_{\mathrm{sky}}"),
    Variable("q_r", "radiation given off", "W/m^2", -515, r"q_{\mathrm{rad}}", positive=False),
    Variable("q_c", "heat gained by convection", "W/m^2", -186, r"q_{\mathrm{conv}}", positive=False),
    Variable("q", "heat entering the surface", "W/m^2", 176, r"q_{\mathrm{net}}", positive=False),
    Variable("y", "depth below the middle of the slab", "mm", 100, "z_{m}", positive=False),
    Variable("T_n", "self-balancing part of the temperature", "delta_degC", -2, positive=False),
    Variable("sigma_n", "self-balancing stress", "MPa", 0.7, r"\sigma_{t,n}", positive=False),
    Variable("sigma_t", "total thermal stress", "MPa", 2, positive=False),
    # The slab's own symbols, so that one record serves the curling formulas too.
    *(SLAB[name] for name in ("h", "E", "mu", "alpha", "dT", "sigma_ti", "sigma_te")),
)

# Readings of a thermometer. Their zero is arbitrary, so no formula takes them.
READINGS = Symbols(
    Variable("T_max", "highest air temperature", "°C", 32, r"T_{\max}", positive=False),
    Variable("T_min", "lowest air temperature", "°C", 20, r"T_{\min}", positive=False),
    Variable("T_dew", "dew point", "°C", 15, r"T_{\mathrm{dew}}", positive=False),
)
# The constants that have a unit, and so appear in the formulas as symbols.
CONSTANTS = {"T_0": 273.0, "h_0": 5.7, "h_1": 3.8, "sigma_B": Stefan_Boltzmann}
DAILY = 2 * math.pi / 86_400

DIFFUSIVITY = Definition(S, "kappa = lam/(rho*c_p)", "Thermal diffusivity", sources.COMMITTEE.at("temperature"))
SURFACE_SWING = Definition(S, "theta_s = A_0*cos(omega*t)", "Swing imposed on the surface", FIRST_PRINCIPLES)
DAMPING_DEPTH = Formula(S, "delta = sqrt(2*kappa/omega)", "Damping depth", FIRST_PRINCIPLES)
TEMPERATURE_WAVE = Formula(
    S, "theta = A_0*exp(-z/delta)*cos(omega*t - z/delta)", "Temperature wave in a deep solid", FIRST_PRINCIPLES
)
AMPLITUDE = Formula(S, "A_z = A_0*exp(-z/delta)", "Amplitude at depth", FIRST_PRINCIPLES)

SKY_EMISSIVITY = Formula(
    S,
    "eps_a = (0.787 + 0.764*ln(T_d/T_0))*(1 + 0.0224*N - 0.0035*N**2 + 0.00028*N**3)",
    "Emissivity of the sky",
    sources.CLARK_ALLEN,
    valid=[Range("N", 0, 10)],
)
FILM = Formula(S, "h_c = h_0 + h_1*v", "Convection coefficient", sources.MCADAMS)
SOLAR_FLUX = Formula(S, "q_s = a_s*I_s", "Sunshine absorbed", FIRST_PRINCIPLES)
SKY_FLUX = Formula(S, "q_a = eps*eps_a*sigma_B*T_a**4", "Radiation absorbed from the sky", FIRST_PRINCIPLES)
EMITTED_FLUX = Formula(S, "q_r = -eps*sigma_B*T_s**4", "Radiation given off", FIRST_PRINCIPLES)
CONVECTED_FLUX = Formula(S, "q_c = h_c*(T_a - T_s)", "Convection", FIRST_PRINCIPLES)
FLUXES = (SOLAR_FLUX, SKY_FLUX, EMITTED_FLUX, CONVECTED_FLUX)
SURFACE_FLUX = Definition(
    S, "q = q_s + q_a + q_r + q_c", "Heat entering the surface", sources.COMMITTEE.at("temperature")
)

SELF_STRESS = Formula(S, "sigma_n = -E*alpha*T_n/(1 - mu)", "Self-balancing stress, interior", FIRST_PRINCIPLES)
EDGE_SELF_STRESS = Formula(S, "sigma_n = -E*alpha*T_n", "Self-balancing stress, along an edge", FIRST_PRINCIPLES)
TOTAL_STRESS = Formula(S, "sigma_t = sigma_ti*2*y/h + sigma_n", "Greatest interior tension", FIRST_PRINCIPLES)
EDGE_TOTAL_STRESS = Formula(S, "sigma_t = sigma_te*2*y/h + sigma_n", "Greatest edge tension", FIRST_PRINCIPLES)
