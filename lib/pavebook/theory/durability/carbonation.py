"""The front of carbonation, and when it reaches its limit."""

from ...core.derivation import Derivation
from ...core.formula import Definition
from ...core.laws import Law
from ...core.symbols import Symbols, Variable
from . import formulas
from .formulas import S

AGES = Symbols(
    *S,
    Variable("D_0", "diffusion coefficient of carbon dioxide, up to the known age", "mm^2/year", 600000),
    Variable("y_l", "depth that the front may reach", "mm", 50),
)
LIMIT = Definition(AGES, "y_l = c - c_k", "Depth that the front may reach")
_FOUND = Law.MASS.gives(
    AGES, "y_f(t_0) = y_0", "A core that is cut at the known age. It holds all that has carbonated until then."
)


def _steady_square(title: str, symbols: Symbols = S, gas: str = "D_a", when: str = "") -> Derivation:
    """`gas` names the diffusion coefficient, which depends on the exposure."""
    front = Law.MASS.gives(
        symbols,
        "a*diff(y_f, t) = J_a",
        "Take the thin slice that the front crosses next. It binds $a_c$ per unit volume, and binds all the gas that "
        "reaches it.",
    )
    layer = Law.FICK.gives(
        symbols,
        f"J_a*y_f = {gas}*C_a",
        "The carbonated layer stores next to no gas, so the flux is the same at every depth, and the concentration "
        "falls in a straight line from $C_a$ at the face to nothing at the front.",
    )
    return (
        Derivation.start(title, front, when=when)
        .therefore(
            "The gas has to cross the spent layer, over which it falls evenly from $C_a$ to nothing. By Fick's law "
            f"the flux is ${gas}$ times the gradient $C_a/y_f$. Put that in, and multiply by $y_f$.",
            f"a*y_f*diff(y_f, t) = {gas}*C_a",
            using=[layer],
        )
        .therefore(
            "By the chain rule, $y_f$ times its rate is half the rate of $y_f^2$. So it is the square of the depth "
            "that grows steadily.",
            f"diff(y_f**2, t) = 2*{gas}*C_a/a",
        )
    )


def carbonation_front() -> Derivation:
    return (
        _steady_square("Why carbonation goes as the root of time")
        .solved_by(
            "Integrate from the day of casting, when the front is at the face, and take the root.",
            "y_f = sqrt(2*D_a*C_a*t/a)",
            boundary=["y_f(0) = 0"],
        )
        .substitute("Call the depth at the end of the service life $y_c$.", {"y_f": "y_c"})
        .therefore(
            "Suppose that a depth $y_0$ was found at an age $t_0$. Write the depth that this exposure gives at that "
            "age as $\\beta_e y_0$, so that $\\beta_e = 1$ if the exposure is the same. The three constants drop out.",
            formulas.CARBONATION,
            using=[formulas.EXPOSURE],
        )
    )


def carbonation_time() -> Derivation:
    return (
        Derivation.start("The time to the carbonation limit", formulas.CARBONATION, AGES)
        .substitute("The front reaches its limit $y_l$ at an age $t_y$.", {"y_c": "y_l", "t": "t_y"})
        .solve("Divide, and square.", "t_y = t_0*(y_l/(beta_e*y_0))**2")
        .therefore("The limit is the cover less the margin.", formulas.CARBONATION_TIME, using=[LIMIT])
    )


def _before(title: str, when: str) -> Derivation:
    return (
        _steady_square(title, AGES, "D_0", when)
        .solved_by("Integrate from the day of casting.", "y_f = sqrt(2*D_0*C_a*t/a)", boundary=["y_f(0) = 0"])
        .therefore("The depth found at the known age replaces the constants.", "y_f = y_0*sqrt(t/t_0)", using=[_FOUND])
    )


def _after(title: str, when: str) -> Derivation:
    return (
        _steady_square(title, AGES, when=when)
        .therefore(
            "Write the rate of the new exposure by its factor $\\beta_e$.",
            "diff(y_f**2, t) = beta_e**2*y_0**2/t_0",
            using=[formulas.EXPOSURE],
        )
        .solved_by(
            "Integrate from the known age, when the new exposure begins and the depth is $y_0$. Take the root.",
            "y_f = y_0*sqrt(1 + beta_e**2*(t - t_0)/t_0)",
            boundary=[_FOUND],
        )
    )


def _depth(front: Derivation) -> Derivation:
    return front.substitute("Call the depth at the end of the service life $y_c$.", {"y_f": "y_c"})


def slowed_front() -> Derivation:
    later = _depth(_after("A milder exposure from the known age on", "t > t_0"))
    earlier = _depth(_before("The front before the known age", "t <= t_0"))
    return later.otherwise(
        "Before the known age the old exposure holds, and the depth goes as the root of time.",
        earlier,
        formulas.SLOWED_CARBONATION,
    )


def _age(front: Derivation, age: str) -> Derivation:
    return front.substitute("The front reaches its limit $y_l$ at an age $t_y$.", {"y_f": "y_l", "t": "t_y"}).therefore(
        "The limit is the cover less the margin. Square, and solve for the age.", f"t_y = {age}", using=[LIMIT]
    )


def slowed_time() -> Derivation:
    later = _after("The time to the limit under a milder exposure", "c - c_k > y_0")
    earlier = _before("A limit that was passed before the known age", "c - c_k <= y_0")
    return _age(later, "t_0*(1 + (((c - c_k)/y_0)**2 - 1)/beta_e**2)").otherwise(
        "If the depth found is already at the limit, the front got there under the old exposure.",
        _age(earlier, "t_0*((c - c_k)/y_0)**2"),
        formulas.SLOWED_CARBONATION_TIME,
    )
