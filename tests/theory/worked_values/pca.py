from math import log10

from kinds.design.pca import CORNER, moment
from pavebook.theory.pca import formulas as f

from .rows import Inputs

INCH, LBF = 25.4, 4.4482216152605
PSI, PCI = LBF / INCH**2, LBF / INCH**3
PROGRAM, COURSE = "the tcc_tets program", "Huang (2004), as given in the Illinois CEE 406 course"


def edge_moment(axles, shoulder):
    return lambda l, K: LBF * moment(axles, l / INCH, K / PCI, shoulder)


def pressure(coefficients):
    return lambda l: PSI * sum(c * (INCH / l) ** n for n, c in enumerate(coefficients))


def rate_of_work(p, h, K, E, mu, v):
    stiffness = E * h**3 / (12 * (1 - mu**2))
    return p * (p / K) / ((stiffness / K) ** 0.25 / v)


def cracks(s):
    return (4.2577 / (s - 0.4325)) ** 3.268 if s < 0.55 else 10 ** (11.737 - 12.077 * s)


at = Inputs(
    h=231, K=0.047, l=913, E=29_000, mu=0.17, S_c=4.3, F_s=1.15, L=187, L_d=215, m=2, rho=1.37, M=14_300,
    f_1=0.97, f_2=0.96, sigma=2.3, s=0.51, p_0=0.027, f_j=0.95, f_e=0.896, p=0.034, P=23.7, C_1=0.98, C_2=0.06,
    w=0.83, v=21_000,
)  # fmt: skip
at.definition(f.FACTORED_LOAD, lambda F_s, L: F_s * L)
at.definition(f.STRESS_RATIO, lambda sigma, S_c: sigma / S_c)
at.definition(f.WORK_OF_A_PASS, lambda p, w, l, v: p * w * v / l)
at.mechanics(f.RATE_OF_WORK, rate_of_work)
for (axles, shoulder), formula in f.MOMENTS.items():
    at.source(formula, PROGRAM, edge_moment(axles, shoulder), {"l": 480})
for (axles, shoulder, dowels), formula in f.PRESSURES.items():
    at.source(formula, PROGRAM, pressure(CORNER[dowels, shoulder][axles - 1]), {"l": 480})
at.source(f.LOAD_RATIO, PROGRAM, lambda L_d: L_d / LBF / 36)
at.source(f.CONTACT_FACTOR, PROGRAM, lambda L_d: (48 / (L_d / LBF)) ** 0.06)
at.source(f.SUPPORT_FACTOR, PROGRAM, lambda h: 0.892 + h / INCH / 85.71 - (h / INCH) ** 2 / 3000)
at.restated(f.EQUIVALENT_STRESS, lambda M, h, rho, f_1, f_2: M / (h**2 / 6) * rho * f_1 * f_2 * 0.894 / 1.04975)
at.source(f.INTERLOCK_FACTOR, PROGRAM, lambda K: 1.001 - (0.26363 - K / PCI / 3034.5) ** 2)
at.source(f.CORNER_PRESSURE, PROGRAM, lambda p_0, rho, f_j, f_e: p_0 * rho * f_j * f_e)
at.source(f.POWER, PROGRAM, lambda p, h, K: 268.7 * (K / PCI) ** 1.27 * (p / K / INCH) ** 2 / (h / INCH))
at.source(f.BASE_FACTOR, PROGRAM, lambda K, h: 1 - (K / PCI / 2000 * 4 / (h / INCH)) ** 2)
at.source(f.FATIGUE_LIFE, COURSE, cracks, {"s": 0.549}, {"s": 0.55}, {"s": 0.551}, {"s": 0.73})
at.source(f.EROSION_FACTOR, COURSE, lambda P: log10(41.2) + log10(P))
at.source(f.EROSION_LIFE, PROGRAM, lambda C_1, P, C_2: 10 ** (14.524 - 6.777 * (C_1 * P - 9) ** 0.103 - log10(C_2)))
