"""The numbers of the rockfall formula, recomputed from Hertz's theory.

The thin-cushion constants are fitted to tests that the source does not give, and its other rows print no numbers.
"""

import math

from ...core.published import Published
from .. import sources
from . import formulas

__all__ = ["ALL", "rockfall_formula"]


def _hertz(m: float = 1, lam: float = 1, v: float = 1) -> float:
    radius = formulas.DIAMETER.evaluate(m=m, rho_r=2.6) / 2
    return float(formulas.ELASTIC_FORCE.evaluate(m=m, v=v, E=2.5 * lam, nu=0.25, R=radius))


def rockfall_formula() -> list[Published]:
    source, constant = sources.IMPACT, _hertz()
    # With weights in tf and the height of fall for the speed, g cancels and only this factor is left.
    to_height = 2 ** (3 / 5)
    return [
        Published(
            source,
            "Constant, straight from Hertz",
            "1.620",
            constant,
            expected="not reproducible",
            note="a rock of 2.6 t/m³ and μ = 1/4 give 1.61946, which is 0.03% lower and rounds to 1.619",
            pinned="1.61946",
        ),
        Published(
            source,
            "Constant, rounded on the way",
            "1.620",
            round(constant * to_height, 3) / to_height,
            expected="inferred input",
            note="the same rock, if the constant was first rounded to four figures in tf and height of fall",
        ),
        Published(source, "Power of the mass, 2/3", "0.6667", math.log2(_hertz(m=2) / constant)),
        Published(source, "Power of the speed, 6/5", "1.2000", math.log2(_hertz(v=2) / constant)),
        Published(
            source,
            "Power of the Lamé constant, read as 2/3",
            "0.6667",
            math.log2(_hertz(lam=2) / constant),
            expected="not reproducible",
            note="theory and dimensions need 2/5; the fault may be in the scanned copy and not the original",
            pinned="0.4000",
        ),
    ]


ALL = (rockfall_formula,)


UNCHECKED = (
    "The committee's estimates of $c$ and $\\phi$, its onset speeds and vortex amplitudes, and its thin-cushion "
    "factor are fitted to tests that it does not give. They are used as printed.",
)
