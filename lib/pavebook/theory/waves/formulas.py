"""Waves on a caisson and on a pile, in kN, t and m."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import AIRY, GODA, MORISON, TAKAHASHI
from ..wind.formulas import signed

__all__ = [
    "BASE_PRESSURE", "BUOYANCY", "CELERITY", "CREST_PRESSURE", "DEEP_WAVELENGTH", "DEPTH_COEFFICIENT", "DISPERSION",
    "DRAG_FORCE", "DRAG_MOMENT", "FREQUENCY", "GOVERNING_COEFFICIENT", "HEEL_PRESSURE", "HORIZONTAL_FORCE",
    "HORIZONTAL_MOMENT", "IMPULSIVE_COEFFICIENT", "INERTIA_FORCE", "INERTIA_MOMENT", "KEULEGAN_CARPENTER",
    "LOADED_HEIGHT", "MORISON_FORCE", "MOUND_ARM", "MOUND_COEFFICIENT", "MOUND_EFFECT", "MOUND_LOAD", "MOUND_SHAPE_1",
    "MOUND_SHAPE_2", "MOUND_SHAPE_SCALED", "OVERTURNING_WEIGHT", "PILE_FORCE", "PILE_MOMENT", "PRESSURE_REACH",
    "SEABED_PRESSURE", "SEAWARD_DEPTH", "SLIDING_WEIGHT", "STANDING_COEFFICIENT", "STILL_WATER_PRESSURE", "SURFACE",
    "SURFACE_VELOCITY", "UPLIFT_FORCE", "UPLIFT_MOMENT", "UPLIFT_PRESSURE", "WAVELENGTH", "WAVENUMBER", "S",
]  # fmt: skip

# A long example follows from the others, to enough figures that an exact step shows its value as unchanged.
S = Symbols(
    Variable("g", "acceleration of gravity", "m/s^2", 9.81),
    Variable("rho", "density of the water", "t/m^3", 1.03, r"\rho_{w}"),
    Variable("T", "wave period", "s", 10, "T_{p}"),
    Variable("h", "depth of water", "m", 14, "h_{w}"),
    Variable("y", "height above the bed", "m", 7),
    signed("x", "distance in the direction of travel", "m", 10),
    signed("t", "time", "s", 2),
    signed("zeta", "height of the surface above still water", "m", 2.75494, r"\zeta_{w}"),
    Variable("phi", "velocity potential", "m^2/s", latex=r"\phi_{v}", of="x y t"),
    Variable("u_x", "forward velocity of the water, at each place and time", "m/s", latex="v_{x}", of="x y t"),
    Variable("u_y", "upward velocity of the water", "m/s", latex="v_{y}", of="x y t"),
    Variable("p", "pressure above that of still water", "kPa", latex="p_{w}", of="x y t"),
    Variable("A", "amplitude of a trial potential", "m^2/s", 40),
    signed("n", "rate at which a trial potential grows with height", "1/m", 0.0591974, "n_{y}"),
    Variable("omega", "angular frequency", "1/s", 0.628318530718),
    Variable("k", "wavenumber", "1/m", 0.05919736309763),
    Variable("L_0", "wavelength in deep water", "m", 156.131),
    Variable("L", "wavelength", "m", 106.14, "L_{h}"),
    Variable("c", "speed of the crests", "m/s", 10.614, "c_{w}"),
    Variable("H", "height of the design wave, the highest", "m", 7, r"H_{\mathrm{max}}"),
    Variable("H_s", "significant wave height", "m", 4, "H_{1/3}"),
    Variable("d", "depth over the armour of the berm", "m", 9, "d_{b}"),
    Variable("h_base", "depth to the base of the caisson", "m", 10.5, "h'"),
    Variable("h_c", "height of the crest above still water", "m", 3.5, "h_{t}"),
    Variable("i", "slope of the seabed, as rise over run", "", 0.01),
    Variable("beta", "angle between the waves' travel and the normal to the wall", "rad", 0.26, r"\beta_{w}"),
    Variable("h_b", "depth five significant wave heights to seaward", "m", 14.2, "h_{5}"),
    Variable("alpha_1", "standing-wave coefficient", "", 0.8),
    Variable("alpha_2", "mound coefficient", "", 0.08),
    Variable("alpha_3", "depth coefficient", "", 0.80004),
    Variable("alpha_star", "mound coefficient used", "", 0.08, r"\alpha^{*}"),
    Variable("B_M", "width of the berm", "m", 8),
    signed("delta_11", "first shape parameter of the mound", "", -0.1),
    signed("delta_22", "second shape parameter of the mound", "", -0.2),
    signed("delta_1", "scaled first shape parameter", "", -2),
    signed("alpha_I1", "effect of the mound's shape", "", 0.1, r"\alpha_{I1}"),
    signed("alpha_I", "impulsive pressure coefficient", "", 0.1, r"\alpha_{I}"),
    Variable("eta", "height that the pressure reaches", "m", 10, r"\eta^{*}"),
    Variable("h_w", "loaded height above still water", "m", 3.5, "h_{l}"),
    Variable("p_1", "pressure at still water level", "kPa", 62),
    Variable("p_2", "pressure at the level of the seabed", "kPa", 45.46999948001),
    Variable("p_3", "pressure at the base", "kPa", 49.6025),
    Variable("p_4", "pressure at the crest", "kPa", 41),
    Variable("p_u", "uplift pressure at the seaward edge", "kPa", 45),
    Variable("B", "width of the caisson", "m", 14),
    Variable("P", "horizontal force per unit length", "kN/m", 770, "P_{h}"),
    Variable("M_P", "moment of the horizontal force about the heel", "kN*m/m", 5300),
    Variable("U", "uplift force per unit length", "kN/m", 315, "U_{w}"),
    Variable("M_U", "moment of the uplift about the heel", "kN*m/m", 2900),
    Variable("W", "weight of the caisson in air, per unit length", "kN/m", 4000, "W_{c}"),
    Variable("W_b", "buoyancy in still water", "kN/m", 1500),
    Variable("W_s", "weight needed against sliding", "kN/m", 3300, rounded="up"),
    Variable("W_o", "weight needed against overturning", "kN/m", 2800, rounded="up"),
    Variable("W_e", "load on the mound", "kN/m", 2200),
    Variable("t_e", "distance of that load from the heel", "m", 4.3),
    Variable("p_e", "pressure under the heel", "kPa", 340),
    Variable("p_a", "limit on the pressure under the heel", "kPa", 500),
    Variable("eta_c", "height of the wave's crest above still water", "m", 5, r"\eta_c"),
    Variable("mu", "coefficient of friction on the mound", "", 0.6, r"\mu_{f}"),
    Variable("gamma", "safety factor against sliding and overturning", "", 1.2, r"\gamma_{F}"),
    Variable("D", "diameter of the pile", "m", 1.2, "D_{p}", circular=True),
    Variable("C_D", "drag coefficient of the pile", "", 1),
    Variable("C_M", "inertia coefficient of the pile", "", 2, "C_{I}"),
    Variable("U_c", "speed of a current that runs with the waves", "m/s", 1),
    signed("u", "velocity of the water", "m/s", 2, "v_{w}"),
    signed("u_dot", "acceleration of the water", "m/s^2", 1.5, r"\dot{v}_{w}"),
    signed("f", "force per unit length of pile", "kN/m", 5, "f_{p}"),
    Variable("u_0", "greatest wave velocity at still water level", "m/s", 3.23489, r"v_{\max}"),
    Variable("K_C", "Keulegan–Carpenter number", "", 25),
    Variable("F_I", "amplitude of the inertia force", "kN", 55),
    Variable("F_D", "amplitude of the drag force", "kN", 60),
    Variable("M_I", "amplitude of the inertia moment about the bed", "kN*m", 400),
    Variable("M_D", "amplitude of the drag moment about the bed", "kN*m", 470),
    Variable("F", "greatest force on the pile", "kN", 72, r"F_{\max}"),
    Variable("M", "greatest moment about the bed", "kN*m", 550),
    Variable("s", "sine of the phase before the crest", "", 0.5, "s_{p}"),
)

# Linear theory

FREQUENCY = Definition(S, "omega = 2*pi/T", "Angular frequency", FIRST_PRINCIPLES)
SURFACE = Definition(S, "zeta = H/2*cos(k*x - omega*t)", "Surface of a regular wave", FIRST_PRINCIPLES)
DISPERSION = Formula(S, "omega = sqrt(g*k*tanh(k*h))", "Dispersion relation", AIRY)
DEEP_WAVELENGTH = Formula(S, "L_0 = g*T**2/(2*pi)", "Wavelength in deep water", AIRY)
WAVELENGTH = Formula(S, "L = L_0*tanh(2*pi*h/L)", "Wavelength", AIRY)
WAVENUMBER = Definition(S, "k = 2*pi/L", "Wavenumber", AIRY)
CELERITY = Definition(S, "c = L/T", "Speed of the crests", FIRST_PRINCIPLES)
SURFACE_VELOCITY = Formula(
    S,
    "u_0 = pi*H/(T*tanh(k*h))",
    "Greatest wave velocity at still water level",
    AIRY,
    valid=[Range("H/L/tanh(k*h)", high=0.142, beyond="the wave breaks (Miche's limit), and slamming is not included")],
)

# A caisson

SEAWARD_DEPTH = Formula(S, "h_b = h + 5*H_s*i", "Depth five significant wave heights to seaward", GODA)
STANDING_COEFFICIENT = Formula(S, "alpha_1 = 0.6 + 1/2*(2*k*h/sinh(2*k*h))**2", "Standing-wave coefficient", GODA)
MOUND_COEFFICIENT = Formula(S, "alpha_2 = min((h_b - d)/(3*h_b)*(H/d)**2, 2*d/H)", "Mound coefficient", GODA)
DEPTH_COEFFICIENT = Formula(S, "alpha_3 = 1 - h_base/h*(1 - 1/cosh(k*h))", "Depth coefficient", GODA)

MOUND_SHAPE_1 = Formula(
    S, "delta_11 = 0.93*(B_M/L - 0.12) + 0.36*((h - d)/h - 0.6)", "First shape parameter of the mound", TAKAHASHI
)
MOUND_SHAPE_2 = Formula(
    S, "delta_22 = -0.36*(B_M/L - 0.12) + 0.93*((h - d)/h - 0.6)", "Second shape parameter of the mound", TAKAHASHI
)
MOUND_SHAPE_SCALED = Formula(
    S, "delta_1 = 20*delta_11 if delta_11 <= 0 else 15*delta_11", "First shape parameter, scaled", TAKAHASHI
)
MOUND_EFFECT = Formula(
    S,
    "alpha_I1 = cos(4.9*delta_22)/cosh(delta_1) if delta_22 <= 0 else 1/(cosh(delta_1)*sqrt(cosh(3*delta_22)))",
    "Effect of the mound's shape",
    TAKAHASHI,
)
IMPULSIVE_COEFFICIENT = Formula(S, "alpha_I = min(H/d, 2)*alpha_I1", "Impulsive pressure coefficient", TAKAHASHI)
GOVERNING_COEFFICIENT = Formula(S, "alpha_star = max(alpha_2, alpha_I)", "Mound coefficient used", TAKAHASHI)

PRESSURE_REACH = Formula(S, "eta = 0.75*(1 + cos(beta))*H", "Height that the pressure reaches", GODA)
STILL_WATER_PRESSURE = Formula(
    S,
    "p_1 = (1 + cos(beta))/2*(alpha_1 + alpha_star*cos(beta)**2)*rho*g*H",
    "Pressure at still water level",
    GODA,
)
SEABED_PRESSURE = Formula(S, "p_2 = p_1/cosh(k*h)", "Pressure at the level of the seabed", FIRST_PRINCIPLES)
BASE_PRESSURE = Formula(S, "p_3 = alpha_3*p_1", "Pressure at the base", GODA)
LOADED_HEIGHT = Formula(S, "h_w = min(eta, h_c)", "Loaded height above still water", GODA)
CREST_PRESSURE = Formula(S, "p_4 = p_1*(1 - h_w/eta)", "Pressure at the crest", GODA)
UPLIFT_PRESSURE = Formula(S, "p_u = (1 + cos(beta))/2*alpha_1*alpha_3*rho*g*H", "Uplift pressure at the toe", GODA)
HORIZONTAL_FORCE = Formula(S, "P = (p_1 + p_3)/2*h_base + (p_1 + p_4)/2*h_w", "Horizontal force", GODA)
HORIZONTAL_MOMENT = Formula(
    S,
    "M_P = (2*p_1 + p_3)/6*h_base**2 + (p_1 + p_4)/2*h_base*h_w + (p_1 + 2*p_4)/6*h_w**2",
    "Moment of the horizontal force about the heel",
    GODA,
)
UPLIFT_FORCE = Formula(S, "U = p_u*B/2", "Uplift force", GODA)
UPLIFT_MOMENT = Formula(S, "M_U = 2/3*U*B", "Moment of the uplift about the heel", GODA)
BUOYANCY = Formula(S, "W_b = rho*g*B*h_base", "Buoyancy in still water", FIRST_PRINCIPLES)
SLIDING_WEIGHT = Formula(S, "W_s = gamma*P/mu + U + W_b", "Weight needed against sliding", GODA)
OVERTURNING_WEIGHT = Formula(S, "W_o = (gamma*M_P + M_U)/(B/2) + W_b", "Weight needed against overturning", GODA)
MOUND_LOAD = Formula(S, "W_e = W - W_b - U", "Load on the mound", GODA)
MOUND_ARM = Formula(S, "t_e = ((W - W_b)*B/2 - M_U - M_P)/W_e", "Distance of that load from the heel", GODA)
HEEL_PRESSURE = Formula(
    S, "p_e = 2*W_e/(3*t_e) if t_e <= B/3 else 2*W_e/B*(2 - 3*t_e/B)", "Pressure under the heel", GODA
)

# A pile

MORISON_FORCE = Formula(S, "f = C_M*rho*(pi*D**2/4)*u_dot + 1/2*C_D*rho*D*u*abs(u)", "Morison's equation", MORISON)
KEULEGAN_CARPENTER = Definition(S, "K_C = u_0*T/D", "Keulegan–Carpenter number", FIRST_PRINCIPLES)
_INTEGRATED = MORISON.at("integrated from the bed to still water")
INERTIA_FORCE = Formula(
    S,
    "F_I = C_M*rho*g*(pi*D**2/8)*H*tanh(k*h)",
    "Amplitude of the inertia force",
    _INTEGRATED,
    valid=[Range("D/L", high=0.2, beyond="the pile scatters the wave, and a diffraction analysis is needed")],
)
DRAG_FORCE = Formula(S, "F_D = C_D*rho*g*D*H**2/16*(1 + 2*k*h/sinh(2*k*h))", "Amplitude of the drag force", _INTEGRATED)
INERTIA_MOMENT = Formula(S, "M_I = F_I*(h - tanh(k*h/2)/k)", "Amplitude of the inertia moment", _INTEGRATED)
DRAG_MOMENT = Formula(
    S,
    "M_D = C_D*rho*g*D*H**2/16*(h + k*h**2/sinh(2*k*h) - tanh(k*h)/(2*k))",
    "Amplitude of the drag moment",
    _INTEGRATED,
)
PILE_FORCE = Formula(
    S, "F = F_D + F_I**2/(4*F_D) if F_I < 2*F_D else F_I", "Greatest force on the pile", FIRST_PRINCIPLES
)
PILE_MOMENT = Formula(
    S, "M = M_D + M_I**2/(4*M_D) if M_I < 2*M_D else M_I", "Greatest moment about the bed", FIRST_PRINCIPLES
)
