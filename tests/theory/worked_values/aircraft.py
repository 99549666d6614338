from math import log, log10, pi

from pavebook.theory.aircraft import formulas as f

from .numerics import integral, root
from .rows import Inputs

PSI, INCH = 0.45359237 * 9.80665 / 645.16, 25.4
LIBRARY = "FAARFIELD 2.1.1, ACRClassLib"


def sublayer(E_u, t):
    lg_t, lg_E = log10(t / INCH), log10(E_u / PSI)
    return E_u * (1 + 10.52 * lg_t - 2 * lg_E * lg_t)


def repetitions(epsilon):
    if epsilon > 0.001765093:
        return (0.00414131183 / epsilon) ** 8.1
    return 10 ** ((-0.163768916705 + 185.192806802 * max(epsilon, 0.001)) ** (-1 / 1.65054449461))


at = Inputs(
    r_s=213, q_s=1.5, P_s=187_000, m_0=100, g=9.80665, ACR=463, PCR=410, E_u=95, t=190, E_2=340, E_f=710,
    epsilon=0.0014, N=36_500, D_p=5.3e-5, D_t=2.1e-5, **f.FAILURE_LAW,
)  # fmt: skip

at.mechanics(f.SINGLE_WHEEL_LOAD, lambda r_s, q_s: integral(lambda r: q_s * 2 * pi * r, 0, r_s))
at.definition(f.RATING, lambda P_s: 2 * (P_s / 9.80665) / 100)
at.definition(f.OVERLOAD, lambda ACR, PCR: (ACR - PCR) / PCR)
at.restated(f.SUBLAYER_MODULUS, sublayer, {"E_u": 420, "t": 330})
at.restated(f.TOP_SUBLAYER_MODULUS, lambda E_2, E_f, t: (E_2 * (254 - t) + E_f * (t - 127)) / 127)
strains = (0.0007, 0.001004, 0.00176, 0.001765093, 0.0017650935, 0.00177, 0.003)
at.source(f.REPETITIONS, LIBRARY, repetitions, *({"epsilon": strain} for strain in strains))
at.mechanics(f.LIMITING_STRAIN, lambda N: root(lambda e: log(repetitions(e / 1000) / N), 1, 1.7) / 1000, {"N": 2e5})
at.definition(f.PASSES, lambda D_p, D_t: (D_p - D_t) ** -1)
