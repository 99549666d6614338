from cmath import phase
from math import cos, exp, log, log10, pi, sin, sqrt

import numpy as np

from pavebook.theory.materials import formulas as f

from .numerics import integral, march
from .rows import Inputs

PSI = 4.4482216152605 / 25.4**2
DIGEST, REVIEW = "the geotech-references digest of FHWA-NHI-05-037", "Scientific Reports (2024), table 6"


def principal(sigma_d, sigma_3):
    return np.array([sigma_3 + sigma_d, sigma_3, sigma_3])


def octahedral(sigma_d, sigma_3):
    """What is left of the traction on the plane that leans equally to all three axes, once its normal part is out."""
    normal = np.ones(3) / sqrt(3)
    traction = principal(sigma_d, sigma_3) * normal
    return np.linalg.norm(traction - traction @ normal * normal)


def in_logarithms(k_1, k_2, k_3, theta_b, tau_oct, p_atm):
    return p_atm * 10 ** (log10(k_1) + k_2 * log10(theta_b / p_atm) + k_3 * log10((tau_oct + p_atm) / p_atm))


at = Inputs(sigma_d=0.055, sigma_3=0.021, eps_r=7e-4, theta_b=0.118, tau_oct=0.026, p_atm=0.1013)
at = at(k_1=930, k_2=0.27, k_3=-2.2, P_test=830, P_std=13_400, CBR=6.3, M_R=57)
at.definition(f.RESILIENT_MODULUS, lambda sigma_d, eps_r: sigma_d / eps_r)
at.mechanics(f.BULK_STRESS, lambda sigma_d, sigma_3: principal(sigma_d, sigma_3).sum())
at.mechanics(f.OCTAHEDRAL_STRESS, octahedral)
at.source(f.STRESS_DEPENDENCE, "Huang's NonlinearElastic.cpp, model 4", in_logarithms)
at.definition(f.BEARING_RATIO, lambda P_test, P_std: P_test / P_std / 0.01)
at.source(f.LINEAR_RULE, DIGEST, lambda CBR: 1500 * CBR * PSI)
at.source(f.POWER_RULE_PSI, DIGEST, lambda CBR: 2555 * CBR**0.64 * PSI)
at.source(f.POWER_RULE, DIGEST, lambda CBR: 17.6 * CBR**0.64)
at.source(f.KENTUCKY_RULE, REVIEW, lambda CBR: 12.4 * CBR**0.688)
at.source(f.STATIC_RULE, REVIEW, lambda CBR: 5 * CBR)
at.source(f.GUIDE_REACTION, DIGEST, lambda M_R: M_R / PSI / 19.4 * PSI / 25.4)


def even_pressure(E, nu, a):
    """Hooke's law on Boussinesq's stresses, summed down the axis. `u` is the angle that the radius subtends."""

    def shortening(u):
        vertical, radial = 1 - cos(u) ** 3, (1 + 2 * nu - 2 * (1 + nu) * cos(u) + cos(u) ** 3) / 2
        return (vertical - 2 * nu * radial) / E * a / sin(u) ** 2

    return 1 / integral(shortening, 0, pi / 2)


def rigid_plate(E, nu, a):
    """Under a point off the centre, which settles as much only if the pressure is that of a rigid plate."""

    def along_a_chord(angle):
        half = sqrt(a**2 - (0.6 * a * sin(angle)) ** 2)
        return integral(lambda u: a / (2 * sqrt(half**2 - (half * sin(u)) ** 2)) * half * cos(u), -pi / 2, pi / 2)

    return 1 / ((1 - nu**2) / (pi * E) * integral(along_a_chord, 0, pi))


at = Inputs(q=0.083, w=1.25, E=63, nu=0.37, a=225)
at.definition(f.REACTION, lambda q, w: q / w)
at.mechanics(f.FLEXIBLE_PLATE, even_pressure)
at.mechanics(f.RIGID_PLATE, rigid_plate)


def flow(stress, eta_M, time):
    return march(lambda _: [stress / eta_M], [0], time)[0]


def delayed(stress, E_K, t_K, time, start=0):
    """The dashpot moves under what the spring does not carry."""
    return march(lambda strain: (stress - E_K * strain) / (E_K * t_K), [start], time)[0]


def relaxed(E_M, eps_0, t_M, t):
    return E_M * (eps_0 - march(lambda slid: E_M * (eps_0 - slid) / (E_M * t_M), [0], t)[0])


def burgers(sigma_0, E_M, eta_M, E_K, t_K, t):
    return sigma_0 / E_M + flow(sigma_0, eta_M, t) + delayed(sigma_0, E_K, t_K, t)


def after_pulse(sigma_0, eta_M, E_K, t_K, t_p, t_u):
    return flow(sigma_0, eta_M, t_p) + delayed(0, E_K, t_K, t_u, delayed(sigma_0, E_K, t_K, t_p))


def complex_modulus(E_M, t_M, omega):
    """Compliances in series add."""
    return 1 / (1 / E_M + 1 / (1j * omega * E_M * t_M))


at = Inputs(
    sigma_0=0.65, eps_0=0.003, E_M=270, eta_M=1900, t_M=7.3, E_K=85, eta_K=190, t_K=2.3, t=3.1, t_p=1.7, t_u=2.9
)
at.definition(f.RELAXATION_TIME, lambda eta_M, E_M: eta_M / E_M)
at.definition(f.RETARDATION_TIME, lambda eta_K, E_K: eta_K / E_K)
at.mechanics(f.MAXWELL_CREEP, lambda sigma_0, E_M, eta_M, t: sigma_0 / E_M + flow(sigma_0, eta_M, t))
at.mechanics(f.RELAXATION, relaxed)
at.mechanics(f.KELVIN_CREEP, lambda sigma_0, E_K, t_K, t: delayed(sigma_0, E_K, t_K, t))
at.mechanics(f.KELVIN_RECOVERY, lambda eps_0, E_K, t_K, t_u: delayed(0, E_K, t_K, t_u, eps_0))
at.mechanics(f.BURGERS_CREEP, burgers)
at.mechanics(f.AFTER_PULSE, after_pulse)
at.mechanics(f.PERMANENT_STRAIN, lambda sigma_0, eta_M, E_K, t_K, t_p: after_pulse(sigma_0, eta_M, E_K, t_K, t_p, 99))

at = at(omega=0.23, f=7, sigma_in=0.61, sigma_out=0.27, E_stor=2300, E_loss=900)
at.definition(f.CIRCULAR_FREQUENCY, lambda f: f * 2 * pi)
at.definition(f.STORAGE, lambda sigma_in, eps_0: sigma_in / eps_0)
at.definition(f.LOSS, lambda sigma_out, eps_0: sigma_out / eps_0)
at.mechanics(f.DYNAMIC_MODULUS, lambda E_stor, E_loss: abs(complex(E_stor, E_loss)))
at.mechanics(f.PHASE_ANGLE, lambda E_stor, E_loss: phase(complex(E_stor, E_loss)))
at.mechanics(f.MAXWELL_STORAGE, lambda E_M, t_M, omega: complex_modulus(E_M, t_M, omega).real)
at.mechanics(f.MAXWELL_LOSS, lambda E_M, t_M, omega: complex_modulus(E_M, t_M, omega).imag)
at.mechanics(f.MAXWELL_MODULUS, lambda E_M, t_M, omega: abs(complex_modulus(E_M, t_M, omega)))
at.mechanics(f.MAXWELL_PHASE, lambda E_M, t_M, omega: phase(complex_modulus(E_M, t_M, omega)))


def arrhenius(T_act, T_abs, T_ref):
    """As the source has it, in decades and with an activation energy. Its 19.14714 is the gas constant times ln 10."""
    energy = T_act * 19.14714 / log(10)
    return 10 ** (energy / 19.14714 * (1 / T_abs - 1 / T_ref))


def sigmoid(E_min, E_max, f_mid, n_E, f_red):
    """As the source has it, in logarithms."""
    delta, beta, gamma = log10(E_min), n_E * log(f_mid), -n_E * log(10)
    return 10 ** (delta + (log10(E_max) - delta) / (1 + exp(beta + gamma * log10(f_red))))


at = Inputs(a=140, z=65, v=17_000, t_p=0.024, T_act=24_000, T_abs=308, T_ref=293, a_T=0.03, f=42)
at = at(E_min=19, E_max=24_000, f_mid=0.013, n_E=0.23, f_red=1.7)
AMPT = "a public program for AASHTO T 342 and R 84"
at.restated(f.PULSE_TIME, lambda a, z, v: (z + 2 * a + z) / v)
at.restated(f.PULSE_FREQUENCY, lambda t_p: t_p**-1)
at.source(f.SHIFT, AMPT, arrhenius)
at.definition(f.REDUCED_FREQUENCY, lambda a_T, f: f * a_T)
at.source(f.MASTER_CURVE, AMPT, sigmoid)
