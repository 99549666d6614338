"""Lesson 14: the knock-off abutment."""

from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..display.style import new_figure
from ..kinds.knock_off.figures import draw_block
from ..theory.knock_off import formulas, published
from ..theory.knock_off.formulas import S as KNOCK_OFF_SYMBOLS

__all__ = ["PROBLEMS", "UNSEEN", "knock_off_block"]


def knock_off_block() -> Figure:
    figure, axes = new_figure(height=1.8)
    labels = {
        "F": "girder, $F$",
        "P": "$P_{\\mathrm{cr}}$",
        "P_g": "$P_p$",
        "l": "$l_{\\mathrm{cr}}$",
        "t": "asphalt, $h$",
        "H": "stone, $H$",
    }
    draw_block(axes, published.knock_off(), labels)
    return figure


_PAVEMENT = {"t": ("0.12 m", 0.03), "E": ("400 MPa", 80), "k": ("150 kN/m^3", 30)}
PROBLEMS = (
    NumberProblem(
        KNOCK_OFF_SYMBOLS,
        "Asphalt @t thick with $E$ = @E lies on a foundation with $K$ = @k. Find its buckling load per unit width.",
        _PAVEMENT,
        [formulas.BENDING_STIFFNESS, formulas.BUCKLING_LOAD],
        "Work in kN and m. Per unit width, $I = h^3/12$.",
        slips=[Slip("That is the beam's half alone. The springs give as much again.", {"2*sqrt(EI*k)": "sqrt(EI*k)"})],
    ),
    ExpressionProblem(
        KNOCK_OFF_SYMBOLS,
        "Write the buckling length in terms of `EI` and `K` alone.",
        "pi*root(EI/k, 4)",
        r"Put $P_{\mathrm{cr}} = 2\sqrt{EIK}$ into $l_{\mathrm{cr}} = \pi\sqrt{2EI/P_{\mathrm{cr}}}$.",
        "The fourth root is the same one as in the radius of relative stiffness of a slab.",
    ),
    NumberProblem(
        KNOCK_OFF_SYMBOLS,
        "A test block has @t of asphalt with $E$ = @E on @H of stone, which resists with @P_g. Pushed at a height "
        "of @h_F, it gives way at @F. Find the foundation modulus.",
        {"t": "0.08 m", "E": ("250 MPa", 40), "H": "0.2 m", "P_g": "11 kN/m", "h_F": "0.16 m", "F": ("130 kN/m", 20)},
        [
            formulas.PAVEMENT_ARM,
            formulas.STONE_ARM,
            formulas.PAVEMENT_SHARE,
            formulas.BENDING_STIFFNESS,
            formulas.SPRING_FROM_LOAD,
        ],
        "Take moments to find the asphalt's force, with arms $H + h/2$ and $H/3$. Then $K = P_{\\mathrm{cr}}^2/4EI$.",
        "The spring goes as the square of the force, so it doubles any error in a lever arm.",
        [Slip("That leaves out the stone's moment.", {"F*h_F - P_g*h_g": "F*h_F"})],
    ),
)

# The lesson prints the answer to PROBLEMS[1], so it asks this instead.
UNSEEN = ExpressionProblem(
    KNOCK_OFF_SYMBOLS,
    "A test shows the buckling length `l_cr`. Write the buckling load in terms of `l_cr` and `K` alone.",
    "2*k*l**2/pi**2",
    "Turn round the buckling length to find $EI$, and put that into the buckling load.",
    "The length gives $EI = K(l_{\\mathrm{cr}}/\\pi)^4$. So the wave in a failed pavement tells the load, with no "
    "modulus measured.",
)
