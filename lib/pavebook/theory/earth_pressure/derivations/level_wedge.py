"""Coulomb's wedge in its commonest case: a vertical wall and level fill."""

from dataclasses import replace
from functools import cache

from ....core.derivation import Derivation
from ....core.formula import Definition
from ....core.laws import Law
from ....core.symbols import Symbols
from .. import formulas
from .wedges import TRIAL_COEFFICIENT, S

LEVEL_SHAPE = Definition(S, "y = sin(phi)*cos(alpha)/sin(alpha - phi)")
LEVEL_NUMBER = Definition(S, "m = sin(phi + delta)*sin(phi)/cos(delta)")


@cache
def level_friction() -> Derivation:
    return (
        Derivation.start(
            "The wall friction's part under level fill", LEVEL_NUMBER, why="This is the same for every plane."
        )
        .therefore(
            f"Describe the plane by ${LEVEL_SHAPE.line.latex()}$. Divide $m_w$ by it, add 1, and clear the fraction.",
            "cos(delta)*cos(alpha)*(1 + m/y) = cos(delta)*cos(alpha) + sin(phi + delta)*sin(alpha - phi)",
            using=[LEVEL_SHAPE],
        )
        .identity(
            "Turn each product on the right into a sum, and two terms cancel.", "cos(alpha - phi - delta)*cos(phi)"
        )
    )


def coulomb() -> Derivation:
    examples = {variable.name: variable.example for variable in S}
    examples |= {named.subject.name: float(named.evaluate(examples)) for named in (LEVEL_SHAPE, LEVEL_NUMBER)}
    symbols = Symbols(*(replace(variable, example=examples[variable.name]) for variable in S))
    forces = Law.EQUILIBRIUM.gives(
        S,
        "P*cos(alpha - phi - delta) = gamma*H**2/2*(cos(alpha)/sin(alpha))*sin(alpha - phi)",
        "Behind a vertical wall with level fill, a wedge on a plane at $\\alpha_p$ weighs "
        "$\\gamma H^2/2\\tan\\alpha_p$. Resolve at right angles to the reaction on that plane.",
    )
    return (
        Derivation.start(
            "Coulomb's worst wedge behind a vertical wall", LEVEL_SHAPE, symbols, why="Describe the plane."
        )
        .therefore(
            "Add 1, and clear the fraction.", "sin(alpha - phi)*(1 + y) = sin(alpha - phi) + sin(phi)*cos(alpha)"
        )
        .identity("Open the sine on the right, and two terms cancel.", "sin(alpha)*cos(phi)")
        .therefore(
            "The wedge weighs $\\gamma H^2/2\\tan\\alpha_p$. Resolving at right angles to the reaction on its plane "
            "gives $K_{\\mathrm{tr}} = \\cos\\alpha_p\\sin(\\alpha_p - \\phi)/"
            "[\\sin\\alpha_p\\cos(\\alpha_p - \\phi - \\delta_w)]$. These four factors are in the product of "
            "$1 + y_s$ and $1 + m_w/y_s$.",
            "K = cos(phi)**2/cos(delta)/((1 + y)*(1 + m/y))",
            using=[level_friction(), forces, TRIAL_COEFFICIENT],
            when="sin(alpha - phi)*cos(alpha)*cos(alpha - phi - delta)*cos(phi)*cos(delta) != 0",
        )
        .identity("Complete the square.", "cos(phi)**2/cos(delta)/((1 + sqrt(m))**2 + (y - sqrt(m))**2/y)")
        .stationary(
            "The last term is never negative, so the force is greatest where it vanishes. This greatest "
            "$K_{\\mathrm{tr}}$ is the active coefficient.",
            "y = sqrt(m)",
            "K_a = cos(phi)**2/(cos(delta)*(1 + sqrt(m))**2)",
            is_a="maximum",
            when="cos(delta) > 0",
        )
        .therefore("Write out $m_w$.", formulas.LEVEL_COULOMB, using=[LEVEL_NUMBER])
    )
