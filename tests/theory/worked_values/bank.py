"""The formulas that the bank declares for its own working."""

import cmath
from math import cos, exp, hypot, log, pi, sin, sqrt

import numpy as np

from pavebook.course.bank import (
    aircraft,
    burmister,
    deflection,
    gears,
    interior_stress,
    plate_test,
    real_slabs,
    slab_on_springs,
    start_here,
    what_l_means,
)

from .numerics import integral, root
from .rows import Inputs

at = Inputs(
    P=83e3, z=410, offset=270, R_p=530, nu=0.37, mu=0.17, across_1=1.3, down_1=-0.21, E_1=2900, across_n=0.012,
    down_n=-0.047, E_n=63, N=0.83, y=0.61, p=0.43, F_w=3.7, wave=0.0023, w_i=0.37, sigma_x=2.3, sigma_y=1.7,
    tau_xy=0.41, h=235, B_p=170, n_K=2.7, c=13, N_c=31, p_0=9.5, N_q=19, gamma=17.5, width=1.7, N_gamma=23,
    F=93, EI=37e3, a=2.9, k=61e3, E=31e6, t=0.23, beta=0.79, M_0=27, s=1.3, D=3.9e10, K=0.063, eps_x=4.7e-5,
    eps_y=2.9e-5, kappa_x=4.3e-7, kappa_y=2.3e-7, M_x=9300, d_p=430, q=1.27, A_p=53e3, L_p=310, r=190, l_m=170, l=910,
    w_m=0.43, P_m=2300, K_m=0.19, height=0.037, rho=870, h_1=210, h_2=130, w_1=0.13, P_2=61e3,
)  # fmt: skip


def radial_pressure(P, z, R_p):
    """The load spreads along rays, as the cosine over the distance squared, and a hemisphere carries it all."""
    carried = integral(lambda angle: cos(angle) ** 2 * 2 * pi * sin(angle), 0, pi / 2)
    return P / carried * (z / R_p) / R_p**2 * (z / R_p) ** 2


def strains(modulus, nu, across, down):
    return (np.eye(3) * (1 + nu) - nu) @ [across, across, down] / modulus


at.mechanics(burmister.POINT_STRESS, radial_pressure)
at.mechanics(aircraft.BOUSSINESQ, lambda P, z, offset: radial_pressure(P, z, hypot(offset, z)))
at.mechanics(burmister.TENSION, lambda E_1, nu, across_1, down_1: strains(E_1, nu, across_1, down_1)[0])
at.mechanics(burmister.COMPRESSION, lambda E_n, nu, across_n, down_n: -strains(E_n, nu, across_n, down_n)[2])
at.restated(
    burmister.RIPPLE_FACTOR,
    lambda N, y: (
        (exp(2 * y) + 4 * N * y - N**2 * exp(-2 * y)) / (exp(2 * y) - 2 * N - 4 * N * y**2 + N**2 * exp(-2 * y))
    ),
)
at.restated(burmister.RIPPLE_DEFLECTION, lambda p, F_w, E_1, wave: 2 * (1 - 0.5**2) * p / (E_1 * wave) * F_w)
at.restated(deflection.EDGE_FROM_INTERIOR, lambda mu, w_i: w_i / (1 / 8) * (1 + 0.4 * mu) / 6**0.5)
at.restated(plate_test.STRIP, lambda c, N_c, p_0, N_q, gamma, width, N_gamma: np.dot(
    [c, p_0, 0.5 * gamma * width], [N_c, N_q, N_gamma]
))  # fmt: skip


def face_stress(moment, depth):
    return moment / integral(lambda z: z * z / (depth / 2), -depth / 2, depth / 2)


def basic_stress(P, mu, h, K):
    return 3 * P * (1 + mu) / (2 * pi * h**2) * log(K**-0.25)  # and terms that K does not change


at.mechanics(
    gears.PRINCIPAL, lambda sigma_x, sigma_y, tau_xy: np.linalg.eigvalsh([[sigma_x, tau_xy], [tau_xy, sigma_y]])[1]
)
at.mechanics(gears.CANTILEVER, lambda P, h: face_stress(P * 700 / (2 * 700), h))
at.mechanics(interior_stress.EQUAL_AREA, lambda B_p: root(lambda r: pi * r * r - B_p**2, 1, B_p))
at.mechanics(interior_stress.RISE, lambda P, mu, h, n_K: basic_stress(P, mu, h, 1 / n_K) - basic_stress(P, mu, h, 1))


def quartic_depth(F, EI, a, k):
    bending = integral(lambda x: ((12 * x * x / a**2 - 4) / a**2) ** 2, -a, a)
    return F / (EI * bending + k * integral(lambda x: (1 - (x / a) ** 2) ** 4, -a, a))


def reaction(F, beta, x):
    """Of the springs under a long beam: the dying wave that is level at the load, scaled to carry it."""

    def wave(x):
        return ((1 - 1j) * cmath.exp((1j - 1) * beta * x)).real

    return F * wave(x) / (2 * integral(wave, 0, 40 / beta))


def moment(F, beta, x):
    return integral(lambda arm: reaction(F, beta, x + arm) * arm, 0, 40 / beta)


b = slab_on_springs
at.mechanics(real_slabs.QUARTIC_DEPTH, quartic_depth)
at.mechanics(b.RECTANGLE, lambda E, t: integral(lambda z: E * z * z, -t / 2, t / 2))
at.mechanics(b.PEAK_MOMENT, lambda F, beta: moment(F, beta, 0))
at.mechanics(b.BEAM_STRESS, lambda M_0, t: face_stress(M_0, t))
at.mechanics(b.PAIR_DEFLECTION, lambda F, beta, k, s: (reaction(F, beta, 0) + reaction(F, beta, s)) / k)
at.mechanics(b.PAIR_MOMENT, lambda F, beta, s: moment(F, beta, 0) + moment(F, beta, s))
at.mechanics(b.GROUND_FROM_TEST, lambda P, D, w_i: root(lambda K: P / (8 * K * sqrt(D / K)) - w_i, 1e-3, 1))
at.definition(b.PRESSURE, lambda K, w_i: K * w_i)
at.definition(b.CURVATURE, lambda eps_x, h: eps_x / (h / 2))
at.definition(b.CROSS_CURVATURE, lambda eps_y, h: eps_y / (h / 2))
at.definition(b.MOMENT, lambda D, kappa_x, kappa_y, mu: D * kappa_x + mu * D * kappa_y)
at.mechanics(b.STRESS, lambda M_x, h: face_stress(M_x, h))

at.definition(start_here.PLATE_PRESSURE, lambda P, d_p: P / (pi * (d_p / 2) ** 2))
at.definition(start_here.PRINT_AREA, lambda P, q: P / q)
at.mechanics(start_here.PRINT_LENGTH, lambda A_p: root(lambda L: 0.4 * L * 0.6 * L + pi * (0.3 * L) ** 2 - A_p, 1, 1e3))
at.definition(start_here.PRINT_WIDTH, lambda L_p: 3 * L_p / 5)


def radius(h, E=31e3, mu=0.17, K=0.063):
    return (E * h**3 / (12 * (1 - mu**2) * K)) ** 0.25


m = what_l_means
at.definition(m.MODEL_PAD, lambda r, l_m, l: r / l * l_m)
at.definition(m.FROM_MODEL, lambda w_m, P, K, l, P_m, K_m, l_m: w_m * K_m * l_m**2 / P_m * P / K / l**2)
at(E=31e3).mechanics(m.AS_STIFF, lambda E, mu, K, l: root(lambda h: radius(h, E, mu, K) - l, 10, 1000))
at.definition(m.AT_THE_FOOT, lambda height, P, K, l: height * P / K / l / l)
at.mechanics(m.MATCHING_PLACE, lambda rho, h_1, h_2: rho / radius(h_1) * radius(h_2))
at.mechanics(m.MATCHING_DEFLECTION, lambda w_1, P, P_2, h_1, h_2: w_1 * radius(h_1) ** 2 / P * P_2 / radius(h_2) ** 2)
