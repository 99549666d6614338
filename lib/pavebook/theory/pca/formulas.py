"""PCA's method of 1984, as closed fits to its tables. Loads are in kN, and all else in N and mm."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import HUANG
from ..westergaard.formulas import INCH_POUND
from ..westergaard.formulas import S as SLAB
from .sources import FITS

__all__ = [
    "BASE_FACTOR", "CONTACT_FACTOR", "CORNER_PRESSURE", "EQUIVALENT_STRESS", "EROSION_FACTOR", "EROSION_LIFE",
    "FACTORED_LOAD", "FATIGUE_LIFE", "INTERLOCK_FACTOR", "LOAD_RATIO", "POWER", "RATE_OF_WORK", "SINGLE_BOTH",
    "SINGLE_DOWELS", "SINGLE_MOMENT", "SINGLE_MOMENT_SHOULDER", "SINGLE_NEITHER", "SINGLE_SHOULDER", "STRESS_RATIO",
    "SUPPORT_FACTOR", "TANDEM_BOTH", "TANDEM_DOWELS", "TANDEM_MOMENT", "TANDEM_MOMENT_SHOULDER", "TANDEM_NEITHER",
    "TANDEM_SHOULDER", "WORK_OF_A_PASS", "S",
]  # fmt: skip

S = Symbols(
    *(SLAB[name] for name in ("h", "K", "l", "E", "mu", "h_req")),
    Variable("S_c", "flexural strength of the concrete", "MPa", 4.5),
    Variable("F_s", "load safety factor", "", 1.2, r"\mathit{LSF}"),
    Variable("L", "load on the axle group", "kN", 110, "P_{g}"),
    Variable("L_d", "factored load on the axle group", "kN", 132, "P_{d}"),
    Variable("m", "number of axles in the group", "", 1, "n_{a}"),
    Variable("rho", "factored load over the standard load", "", 1.6, r"\lambda"),
    Variable("M", "edge moment per unit width under the standard load", "N*mm/mm", 16_000),
    Variable("f_1", "factor for the size of the tyre print", "", (24 / 18 / 1.6) ** 0.06),
    Variable("f_2", "factor for support beyond the edge", "", 0.97),
    Variable("sigma", "equivalent stress", "MPa", 2.3),
    Variable("sigma_e", "stress at the free edge of the exact plate", "MPa", 2.8),
    Variable("s", "stress ratio", "", 0.52, r"\mathit{SR}"),
    Variable("N_f", "repetitions allowed by fatigue", "", 3e5),
    Variable("p_0", "corner pressure under the standard load", "MPa", 0.026, r"p_{\mathrm{std}}"),
    Variable("f_j", "factor for a joint without dowels", "", 0.95),
    Variable("f_e", "factor for trucks that miss the corner", "", 0.896),
    Variable("p", "pressure under the corner", "MPa", 0.035),
    Variable("P", "power, PCA's index of the rate of work", "", 25, r"\Psi"),
    Variable("F_e", "erosion factor", "", 2.8),
    Variable("C_1", "factor for a stiff base", "", 0.99, "C_{K}"),
    Variable("C_2", "factor for the spread of trucks across the lane", "", 0.06, "C_{w}"),
    Variable("N_e", "repetitions allowed by erosion", "", 5e6),
    Variable("D_f", "fatigue damage", "", 0.6, r"\Omega_{f}"),
    Variable("D_e", "erosion damage", "", 0.4, r"\Omega_{e}"),
    Variable("w", "deflection of the corner", "mm", 0.5),
    Variable("v", "speed of the axle", "mm/s", 22_000, "v_{a}"),
    Variable("Q", "rate of work on unit area of the base", "N/mm/s", 0.7, "Q_{w}"),
    Variable("u", "thinness of the slab for its base, K/500h", "", 0.5),
    Variable("g", "shape of the corrected power against thickness", "", 0.1, positive=False),
)

MODULUS_PSI, POISSON = 4e6, 0.15  # built into the tables
WANDER, STRENGTH_GAIN, SCATTER = 0.894, 1.235, 0.85
ENDURANCE, THRESHOLD = 0.45, 9  # at or below this s, or this C₁P, repetitions are unlimited
# The extent of DNIT's copy of the tables, in mm and N/mm³.
TABLED_THICKNESS, TABLED_REACTION = (120.0, 340.0), (0.02, 0.18)
STRESS_BIAS = 0.03  # about how far the fit's stresses lie below that copy
EROSION_BIAS = 0.03  # and at most about how far its erosion factors do

FACTORED_LOAD = Definition(S, "L_d = F_s*L", "Factored load", HUANG.at("section 12.2"))
LOAD_RATIO = Formula(S, "rho = L_d/(18000*m)", "Load over the standard load", FITS, fitted_in=INCH_POUND)

SINGLE_MOMENT = Formula(
    S, "M = -1600 + 2525*log10(l) + 24.42*l + 0.204*l**2", "Edge moment, single axle", FITS, fitted_in=INCH_POUND
)
TANDEM_MOMENT = Formula(
    S, "M = 3029 - 2966.8*log10(l) + 133.69*l - 0.0632*l**2", "Edge moment, tandem", FITS, fitted_in=INCH_POUND
)
SINGLE_MOMENT_SHOULDER = Formula(
    S,
    "M = (-970.4 + 1202.6*log10(l) + 53.587*l)*(0.8742 + 0.01088*K**0.447)",
    "Edge moment, single axle, with a shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
TANDEM_MOMENT_SHOULDER = Formula(
    S,
    "M = (2005.4 - 1980.9*log10(l) + 99.008*l)*(0.8742 + 0.01088*K**0.447)",
    "Edge moment, tandem, with a shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
CONTACT_FACTOR = Formula(S, "f_1 = (24000*m/L_d)**0.06", "Factor for the tyre print", FITS, fitted_in=INCH_POUND)
SUPPORT_FACTOR = Formula(
    S, "f_2 = 0.892 + h/85.71 - h**2/3000", "Factor for an edge with no shoulder", FITS, fitted_in=INCH_POUND
)
EQUIVALENT_STRESS = Formula(
    S, f"sigma = {WANDER}*f_1*f_2*rho*6*M/({STRENGTH_GAIN}*{SCATTER}*h**2)", "Equivalent stress", FITS
)
STRESS_RATIO = Definition(S, "s = sigma/S_c", "Stress ratio", HUANG.at("section 12.2"))
FATIGUE_LIFE = Formula(
    S,
    "N_f = (4.2577/(s - 0.4325))**3.268 if s < 0.55 else 10**(11.737 - 12.077*s)",
    "Repetitions allowed by fatigue",
    HUANG.at("section 12.2"),
    valid=[Range("s", low=ENDURANCE, beyond="there the repetitions are unlimited")],
)

SINGLE_DOWELS = Formula(
    S,
    "p_0 = -0.3019 + 128.85/l + 1105.8/l**2 + 3269.1/l**3",
    "Standard pressure, single axle, dowels and no shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
TANDEM_DOWELS = Formula(
    S,
    "p_0 = 1.258 + 97.491/l + 1484.1/l**2 - 180/l**3",
    "Standard pressure, tandem, dowels and no shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
SINGLE_NEITHER = Formula(
    S,
    "p_0 = 1.571 + 46.127/l + 4372.7/l**2 - 22886/l**3",
    "Standard pressure, single axle, no dowels and no shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
TANDEM_NEITHER = Formula(
    S,
    "p_0 = 1.847 + 213.68/l - 1260.8/l**2 + 22989/l**3",
    "Standard pressure, tandem, no dowels and no shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
SINGLE_BOTH = Formula(
    S,
    "p_0 = 0.018 + 72.99/l + 323.1/l**2 + 1620/l**3",
    "Standard pressure, single axle, dowels and a shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
TANDEM_BOTH = Formula(
    S,
    "p_0 = 0.0345 + 146.25/l - 2385.6/l**2 + 23848/l**3",
    "Standard pressure, tandem, dowels and a shoulder",
    FITS,
    fitted_in=INCH_POUND,
)
SINGLE_SHOULDER = Formula(
    S,
    "p_0 = 0.5874 + 65.108/l + 1130.9/l**2 - 5245.8/l**3",
    "Standard pressure, single axle, a shoulder and no dowels",
    FITS,
    fitted_in=INCH_POUND,
)
TANDEM_SHOULDER = Formula(
    S,
    "p_0 = 1.47 + 102.2/l - 1072/l**2 + 14451/l**3",
    "Standard pressure, tandem, a shoulder and no dowels",
    FITS,
    fitted_in=INCH_POUND,
)
INTERLOCK_FACTOR = Formula(
    S, "f_j = 1.001 - (0.26363 - K/3034.5)**2", "Factor for a shoulder and no dowels", FITS, fitted_in=INCH_POUND
)
CORNER_PRESSURE = Formula(S, "p = p_0*rho*f_j*f_e", "Pressure under the corner", FITS)
POWER = Formula(S, "P = 268.7*p**2/(h*K**0.73)", "Power", HUANG.at("eq. 12.8"), fitted_in=INCH_POUND)
EROSION_FACTOR = Formula(S, "F_e = log10(41.2*P)", "Erosion factor", HUANG.at("41.2 fitted there to example 12.1"))
BASE_FACTOR = Formula(S, "C_1 = 1 - (K/(500*h))**2", "Factor for a stiff base", FITS, fitted_in=INCH_POUND)
EROSION_LIFE = Formula(
    S,
    f"N_e = 10**(14.524 - 6.777*(C_1*P - {THRESHOLD})**0.103)/C_2",
    "Repetitions allowed by erosion",
    HUANG.at("eqs. 12.7 and 12.9"),
    valid=[Range("C_1*P", low=THRESHOLD, beyond="there the repetitions are unlimited")],
)

WORK_OF_A_PASS = Definition(S, "Q = p*w/(l/v)", "Work on the base, over the time to cross a length l", FIRST_PRINCIPLES)
RATE_OF_WORK = Formula(
    S, "Q = v*root(12*(1 - mu**2)/E, 4)*p**2/root(h*K, 4)**3", "Rate of work on the base", FIRST_PRINCIPLES
)

# By the number of axles and whether there is a shoulder; for pressure, then whether there are dowels.
MOMENTS = {
    (1, False): SINGLE_MOMENT, (2, False): TANDEM_MOMENT,
    (1, True): SINGLE_MOMENT_SHOULDER, (2, True): TANDEM_MOMENT_SHOULDER,
}  # fmt: skip
PRESSURES = {
    (1, False, True): SINGLE_DOWELS, (2, False, True): TANDEM_DOWELS,
    (1, False, False): SINGLE_NEITHER, (2, False, False): TANDEM_NEITHER,
    (1, True, True): SINGLE_BOTH, (2, True, True): TANDEM_BOTH,
    (1, True, False): SINGLE_SHOULDER, (2, True, False): TANDEM_SHOULDER,
}  # fmt: skip
