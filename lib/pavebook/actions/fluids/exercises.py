"""The exercises of the lesson on wind and waves."""

from ...core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ...solvers import airy
from ...theory.waves import formulas as waves_formulas
from ...theory.waves.formulas import S
from ...theory.wind import formulas as f
from ...theory.wind.formulas import S as WIND_SYMBOLS

_WAVELENGTH = Solved(S.L, "Iterating the dispersion relation gives", lambda v: airy.wavelength(v["T"], v["h"]))

WIND_AND_WAVES = (
    NumberProblem(
        WIND_SYMBOLS,
        "A girder shows @A_n to a design wind of @U. Its drag coefficient is @C_n, the gust response factor is @G and "
        "the air's density is @rho. Find the wind load.",
        {"A_n": ("180 m^2", 50), "U": ("36 m/s", 8), "C_n": ("1.7", 0.2), "G": "1.9", "rho": "1.2 kg/m^3"},
        [f.WIND_LOAD],
        "Start from the pressure of air brought to rest. With kg, m and s, the answer is in N.",
        "A tenth more speed is a fifth more load, so the design speed is the input to get right.",
        [Slip("That is the mean load. The gusts add to it.", {"G": "1"})],
    ),
    NumberProblem(
        WIND_SYMBOLS,
        "A deck @B wide and @d deep has a mass of @m and a logarithmic decrement of @delta_h. With "
        r"$\beta_{ds}$ = @beta_ds, $\beta_t$ = @beta_t, a turbulence intensity of @I_u and air of @rho, find the "
        "amplitude of its vertical vortex vibration.",
        {
            "B": ("14 m", 2),
            "d": ("2.8 m", 0.4),
            "m": ("12000 kg/m", 2000),
            "delta_h": ("0.03", 0.01),
            "beta_ds": "1",
            "beta_t": "1",
            "I_u": ("0.10", 0.02),
            "rho": "1.2 kg/m^3",
        },
        [f.REDUCED_MASS, f.EXCITATION_VERTICAL, f.TURBULENCE_VERTICAL, f.VORTEX_AMPLITUDE_VERTICAL],
        "Find $m_r$, $E_h$ and $E_{th}$ first. All three are pure numbers.",
        "No frequency was needed. Stiffness decides when the vibration starts; mass and damping decide its size.",
        [Slip("That is the amplitude in a smooth wind. Turbulence reduces it.", {"E_th": "1"})],
    ),
    ExpressionProblem(
        WIND_SYMBOLS,
        "A deck of width `B` must not flutter below the speed `U`. Write the least torsional frequency that it needs.",
        "U/(2.5*B)",
        "Set the onset speed of flutter equal to the wind speed.",
        r"From $U_{cf} = 2.5 f_\theta B$. A narrow deck needs a higher frequency, which is why slender footbridges "
        "are at risk.",
        slips=[Slip("That keeps off torsional vortex vibration, which is a stricter demand.", {"2.5": "1.33"})],
    ),
    NumberProblem(
        S,
        "A wave @H high, with a period of @T, meets a wall head on in @h of water of density @rho. There is no mound, "
        r"so $\alpha^{*}$ = @alpha_star and $\beta$ = @beta. With $g$ = @g, find Goda's pressure at still water level.",
        {
            "H": ("6 m", 1),
            "T": ("10 s", 2),
            "h": ("14 m", 2),
            "rho": "1030 kg/m^3",
            "alpha_star": "0",
            "beta": "0 deg",
            "g": "9.81 m/s^2",
        },
        [
            _WAVELENGTH,
            waves_formulas.WAVENUMBER,
            waves_formulas.STANDING_COEFFICIENT,
            waves_formulas.STILL_WATER_PRESSURE,
        ],
        r"Find $L$ from $L = L_0\tanh(2\pi h/L)$, averaging each new value with the last. Then find $\alpha_1$.",
        "As a first check on any such result, the pressure is near the weight of a column of water one wave high.",
        [Slip("That is the value for deep water. This wave feels the bed.", {"alpha_1": "0.6"})],
    ),
    NumberProblem(
        S,
        "On a pile, a wave's inertia force has an amplitude of @F_I and its drag force one of @F_D. Find the greatest "
        "force.",
        {"F_I": ("50 kN", 10), "F_D": ("45 kN", 10)},
        [waves_formulas.PILE_FORCE],
        "The two do not peak together. Is the inertia more than twice the drag?",
        "Adding the amplitudes is safe, but here it would overstate the force by more than half.",
        [Slip("That adds two peaks which come a quarter of a period apart.", {"F_I**2/(4*F_D)": "F_I"})],
    ),
)
