"""Lesson 17: impact, earthquake and ageing."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from scipy.special import erfcinv

from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, new_figure
from ..kinds.debris.figures import debris_sketch
from ..kinds.rockfall.figures import ROCK
from ..kinds.seismic.figures import seismic_sketch, water_pressure
from ..theory.durability import formulas as durability_formulas
from ..theory.durability.formulas import S as DURABILITY_SYMBOLS
from ..theory.earthquake import formulas as earthquake_formulas
from ..theory.earthquake.formulas import S as EARTHQUAKE_SYMBOLS
from ..theory.impact import formulas as f
from ..theory.impact.formulas import GRAVITY, S

__all__ = [
    "PROBLEMS", "chords", "contact", "cover_slices", "debris_sketch", "oscillators", "seismic_sketch", "water_pressure",
]  # fmt: skip


def contact() -> Figure:
    figure, (section, curve) = new_figure(2, height=2.3)
    sketch.drawing(section, "The deeper it sinks, the wider the contact")
    sketch.block(section, (-2.2, -1.2), 4.4, 1.2, SOIL)
    section.add_patch(Circle((0, 0.55), 1, facecolor=ROCK, edgecolor=INK, lw=0.8))
    sketch.arrow(section, (0, 1.1), (0, 0.2), width=1.6)
    sketch.label(section, (0, 0.7), "$v_n$", "right", RED)
    sketch.label(section, (-0.5, 0.7), "$m_b$", "on")
    section.plot([0, 1.5], [-0.45, -0.45], color=INK, lw=0.5)
    sketch.dimension(section, (1.4, 0), (1.4, -0.45), "$s_c$", "right")
    sketch.label(section, (-1.4, -0.85), "sand, $\\lambda_L$", "on")
    section.set(xlim=(-2.3, 2.3), ylim=(-1.3, 1.7))
    share = np.linspace(0, 1, 50)
    curve.fill_between(share, share**1.5, color=BLUE, alpha=0.15)
    curve.plot(share, share**1.5, color=BLUE)
    sketch.label(curve, (0.75, 0.2), "area = $m_b v_n^2/2$", "on", BLUE)
    curve.set(title="A spring that stiffens", xlabel="Indentation $s_c$", ylabel="Force $k_c s_c^{3/2}$")
    curve.set(xlim=(0, 1.1), ylim=(0, 1.1))
    curve.set_xticks([0, 1], ["0", "$\\delta_c$"])
    curve.set_yticks([1], ["$P$"])
    return figure


def chords() -> Figure:
    """The circle of contact in plan, and the pressure along one chord."""
    figure, (plan, section) = new_figure(2, height=2.3)
    sketch.drawing(plan, "A chord through the point, in plan")
    plan.add_patch(Circle((0, 0), 1, facecolor=SOIL, edgecolor=INK, lw=0.8))
    point, angle = np.array([0.7, 0]), 0.7
    along = np.array([np.cos(angle), np.sin(angle)])
    middle = point - (point @ along) * along
    half = np.sqrt(1 - middle @ middle)
    plan.plot(*np.transpose([middle - half * along, middle + half * along]), color=BLUE)
    plan.plot(*np.transpose([middle, (0, 0), point]), color=INK, lw=0.6)
    plan.plot(*point, "o", color=RED, ms=4)
    sketch.label(plan, (0.35, 0), "$\\rho$")
    sketch.label(plan, (0.44, -0.1), "$\\psi_c$", "on")
    sketch.label(plan, (0.14, -0.2), "$\\rho\\sin\\psi_c$", "left")
    sketch.label(plan, (0.1, -0.68), "$b_c$", "on", BLUE)
    plan.set(xlim=(-1.5, 1.5), ylim=(-1.1, 1.1))
    sketch.drawing(section, "The pressure along it")
    turn = np.linspace(0, np.pi, 60)
    section.fill(np.cos(turn), np.sin(turn), facecolor=CONCRETE, edgecolor=BLUE)
    sketch.label(section, (0, 0.45), "area $A_{\\mathrm{ch}}$", "on")
    sketch.dimension(section, (0, -0.15), (1, -0.15), "$b_c$", "below")
    section.set(xlim=(-1.3, 1.3), ylim=(-0.6, 1.3))
    return figure


def cover_slices() -> Figure:
    figure, (gas, salt) = new_figure(2, height=2.1)
    depth = np.linspace(0, 6, 60)
    for axes, title in ((gas, "Carbon dioxide stops at a front"), (salt, "Chloride builds up in every slice")):
        sketch.drawing(axes, title)
        sketch.block(axes, (0, 0), 6, 3, CONCRETE)
        axes.set(xlim=(-0.9, 6.1), ylim=(-0.9, 3.1))
    sketch.block(gas, (3.2, 0), 0.4, 3, SOIL)
    gas.plot([0, 3.2], [2.6, 0], color=BLUE)
    sketch.label(gas, (0, 2.6), "$C_a$", "left", BLUE)
    sketch.arrow(gas, (2.1, 2), (3.2, 2))
    sketch.label(gas, (2.6, 2), "$J_a$", colour=RED)
    sketch.label(gas, (3.6, 2), "binds $a_c\\,dy_f$", "right")
    sketch.dimension(gas, (0, -0.25), (3.2, -0.25), "$y_f$", "below")
    sketch.block(salt, (2.6, 0), 0.4, 3, SOIL)
    salt.plot(depth, durability_formulas.CHLORIDE.evaluate(C_i=0.15, C_s=2.6, c=depth, D_c=1, t=1.5), color=BLUE)
    sketch.label(salt, (0, 2.6), "$C_s$", "left", BLUE)
    for left, name in ((1.5, "$J_{\\mathrm{Cl}}$"), (3, "$J_{\\mathrm{Cl}} + dJ_{\\mathrm{Cl}}$")):
        sketch.arrow(salt, (left, 2.1), (left + 1.1, 2.1))
        sketch.label(salt, (left + 0.7, 2.1), name, colour=RED)
    sketch.dimension(salt, (0, -0.25), (2.6, -0.25), "$x$", "below")
    sketch.label(salt, (2.9, -0.25), "$dx$", "below")
    return figure


def oscillators() -> Figure:
    figure, panels = new_figure(3, height=2.1)
    height = np.linspace(0, 1, 30)
    titles = ("Stiff: rides with the ground", "Tuned: swings further", "Soft: is left behind")
    for axes, title, top in zip(panels, titles, (0.35, 0.95, 0.0), strict=True):
        sketch.drawing(axes, title)
        axes.plot([0, 0], [0, 1.5], color=GREY, ls=":", lw=0.8)
        axes.plot(0.35 + (top - 0.35) * height**2 * (3 - height) / 2, 1.2 * height, color=INK, lw=2)
        axes.add_patch(Circle((top, 1.3), 0.17, facecolor=CONCRETE, edgecolor=INK, zorder=3))
        sketch.block(axes, (-0.45, -0.15), 1.6, 0.15, SOIL)
        sketch.arrow(axes, (0, -0.28), (0.35, -0.28))
        sketch.label(axes, (0.35, -0.28), "ground moves", "right", RED)
        axes.set(xlim=(-0.6, 1.5), ylim=(-0.4, 1.55))
    return figure


_G = {"g": f"{GRAVITY} m/s^2"}

PROBLEMS = (
    NumberProblem(
        S,
        "A rock of @m and density @rho_r falls freely through @H, square onto @T_c of sand with $\\lambda_L$ = @lam. "
        "Find the impact force, with the fitted thin-cushion factor.",
        {
            "m": ("3 t", 0.8),
            "rho_r": "2.6 t/m^3",
            "H": ("10 m", 2),
            "T_c": ("0.9 m", 0.1),
            "lam": "1000 kPa",
            "theta": "90 deg",
            "rho_1": "1 t/m^3",
        }
        | _G,
        [f.FALL_SPEED, f.NORMAL_SPEED, f.HERTZ_FORCE, f.DIAMETER, f.CUSHION_FACTOR, f.IMPACT_FORCE],
        "Work in t, m and kN. Find the speed, then the force on deep sand, then the diameter of the rock.",
        "The force is dozens of times the weight of the rock.",
        slips=[
            Slip("That is the force on deep sand. This cushion is thinner than the rock.", {"alpha*P": "P"}),
            Slip("The power of $\\lambda_L$ is 2/5.", {"lam**(2/5)": "lam**(2/3)"}),
        ],
    ),
    NumberProblem(
        S,
        "An avalanche of density @rho_s, @h deep, runs at @V into a deflecting wall @B long, set at @theta to the "
        "flow. Find the force normal to the wall.",
        {"rho_s": "300 kg/m^3", "h": ("2 m", 0.5), "V": ("25 m/s", 5), "B": "20 m", "theta": ("25 deg", 5)},
        [f.STRUCK_AREA, f.FLOW_FORCE],
        "With the density in t/m³ the force comes out in kN.",
        "Square to the flow, the same wall would take several times as much.",
        slips=[
            Slip(
                "The angle comes in twice: in the mass that arrives, and in the speed it loses.",
                {"sin(theta)**2": "sin(theta)"},
            )
        ],
    ),
    ExpressionProblem(
        EARTHQUAKE_SYMBOLS,
        "Write Westergaard's hydrodynamic force as a share of the hydrostatic force on the same wall, in terms of "
        "`k_h`.",
        "7/6*k_h",
        "Still water pushes with $\\gamma_w H_w^2/2$ per unit width.",
        "Divide $\\frac{7}{12} k_h \\gamma_w H_w^2$ by $\\gamma_w H_w^2/2$. The depth cancels.",
    ),
    NumberProblem(
        EARTHQUAKE_SYMBOLS,
        "A pier carries @W and has a natural period of @T. A record's spectrum gives it a peak displacement of @S_d. "
        "Find the force that it must resist to stay elastic.",
        {"W": ("6000 kN", 1000), "T": ("0.8 s", 0.1), "S_d": ("70 mm", 15)} | _G,
        [earthquake_formulas.PSEUDO_ACCELERATION, earthquake_formulas.SPECTRAL_FORCE],
        "Turn the displacement into a pseudo-acceleration, and multiply by the mass.",
        "Divide by the weight and you have the seismic coefficient that this record asks of this pier.",
        slips=[Slip("The circular frequency is $2\\pi/T_p$, not $1/T_p$.", {"2*pi/T": "1/T"})],
    ),
    NumberProblem(
        DURABILITY_SYMBOLS,
        "A core from a bridge aged @t_0 is carbonated to @y_0. The cover is @c, and @c_k of it must stay "
        "uncarbonated. At what age is that limit reached?",
        {"t_0": ("25 years", 5), "y_0": ("16 mm", 3), "c": ("40 mm", 5), "c_k": "10 mm", "beta_e": "1"},
        [durability_formulas.CARBONATION_TIME],
        "The depth goes as the root of the age, so the age goes as the square of the depth.",
        slips=[Slip("That is when the front reaches the steel itself. Keep the margin.", {"c - c_k": "c"})],
    ),
    NumberProblem(
        DURABILITY_SYMBOLS,
        "A pier is cast free of chloride, and the sea holds its surface at @C_s. The diffusion coefficient is @D_c, "
        "and the steel corrodes at @C_lim. Find the cover for a life of @t.",
        {"C_s": ("9 kg/m^3", 2), "D_c": ("25 mm^2/year", 8), "C_lim": "1.2 kg/m^3", "t": "50 years", "C_i": "0 kg/m^3"},
        [
            durability_formulas.CHLORIDE_SHARE,
            Solved(DURABILITY_SYMBOLS.z, "The inverse of erfc gives", lambda values: erfcinv(values["r"])),
            durability_formulas.CHLORIDE_COVER,
        ],
        "Find $z_C$ from $\\mathrm{erfc}(z_C) = C_{\\mathrm{lim}}/C_s$, with a table or `scipy.special.erfcinv`.",
        "Twice the life would need only 41% more cover.",
    ),
)
