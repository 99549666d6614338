"""The growth factor, Miner's sum, and the equivalence factors from the Road Test's performance equations."""

from ...core.derivation import Derivation
from ...core.formula import Definition, Formula
from ...core.symbols import Symbols, Variable
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "FIRST_FACTOR", "FIRST_YEAR_APART", "LAST_YEAR_APART", "SAME_DAMAGE", "SECOND_FACTOR", "flexible_factor",
    "growth", "miner", "mixed_traffic", "no_growth", "rigid_factor",
]  # fmt: skip

_SERIES = Symbols(*S, Variable("G_next", "growth factor for one year more", "", 32, latex="G_{Y+1}"))

# The checker has no sums. These are the sum 1 + (1 + r) + ... + (1 + r)**n, bracketed in two ways.
LAST_YEAR_APART = Definition(_SERIES, "G_next = G + (1 + r)**n", "The traffic of $Y$ years, and then one more")
FIRST_YEAR_APART = Definition(_SERIES, "G_next = 1 + (1 + r)*G", "The first year, and then $Y$ more")
FIRST_FACTOR = Definition(S, "F_1 = N_s/N_1", "Equivalence factor of the first load")
SECOND_FACTOR = Definition(S, "F_2 = N_s/N_2", "Equivalence factor of the second load")
SAME_DAMAGE = Definition(S, "W = M*N_s", "Standard axles that use the same share of the life")


def growth() -> Derivation:
    return (
        Derivation.start(
            "The growth factor",
            LAST_YEAR_APART,
            why=r"Count traffic in first years, so that $G$ is the sum $1 + (1 + r_g) + \dots$ of $Y$ years. "
            "One year more adds a term at the end.",
        )
        .therefore(
            "The same years are also the first, followed by $Y$ that have each grown once more.",
            "G + (1 + r)**n = 1 + (1 + r)*G",
            using=[FIRST_YEAR_APART],
        )
        .both_sides("Take $G + 1$ from each side.", "_ - G - 1", "(1 + r)**n - 1 = r*G")
        .solve("Divide by the rate, which must not be zero.", formulas.GROWTH)
    )


def no_growth() -> Derivation:
    return Derivation.start("Traffic that does not grow", formulas.GROWTH).limit(
        "Let the rate vanish: every year is then like the first.", {"r": "0"}, formulas.NO_GROWTH
    )


def miner() -> Derivation:
    return (
        Derivation.start(
            "Miner's sum",
            formulas.LINEAR_DAMAGE,
            why="Suppose that each pass uses $1/N$ of the life, whatever came before it. One load passes $n_1$ "
            "times, and then another $n_2$ times.",
        )
        .identity("Each rate is constant.", "n_1/N_1 + (n_1 + n_2 - n_1)/N_2")
        .identity("No trace is left of which load came first.", formulas.MINER)
    )


def mixed_traffic() -> Derivation:
    return (
        Derivation.start("Mixed traffic as standard axles", formulas.MINER)
        .therefore(
            "$W$ standard axles would use the share $W/N_s$. Choose $W$ to do the same damage.",
            "W = n_1*N_s/N_1 + n_2*N_s/N_2",
            using=[SAME_DAMAGE],
        )
        .therefore(
            "Each ratio of lives is an equivalence factor.", formulas.MIXED_TRAFFIC, using=[FIRST_FACTOR, SECOND_FACTOR]
        )
    )


def _factor(material: str, life: Formula, standard: Formula, ratio: str, factor: Formula) -> Derivation:
    return (
        Derivation.start(f"AASHTO's factor for {material}", life)
        .therefore(
            "The standard axle has $P_x = 18$ and $n_a = 1$. Divide its life by this one: the pavement's own factor "
            "cancels.",
            f"F = {ratio}",
            using=[formulas.EQUIVALENCE, standard],
        )
        .identity("Gather like powers. The pavement is left only in the two shapes.", factor)
    )


def flexible_factor() -> Derivation:
    ratio = "(L_x + m)**4.79*10**(g/beta_18)/(19**4.79*m**4.33*10**(g/beta))"
    return _factor("asphalt", formulas.FLEXIBLE_LIFE, formulas.FLEXIBLE_STANDARD_LIFE, ratio, formulas.FLEXIBLE_FACTOR)


def rigid_factor() -> Derivation:
    ratio = "(L_x + m)**4.62*10**(g/beta_18)/(19**4.62*m**3.28*10**(g/beta))"
    return _factor("concrete", formulas.RIGID_LIFE, formulas.RIGID_STANDARD_LIFE, ratio, formulas.RIGID_FACTOR)


ALL = (growth, no_growth, miner, mixed_traffic, flexible_factor, rigid_factor)
