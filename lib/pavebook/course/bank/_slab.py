"""What the problems on a slab on springs share."""

from collections.abc import Sequence

from ...core.problem import Slip
from ...core.questions import Given, Work
from ...core.symbols import Variable
from ...theory.westergaard.formulas import S

CONCRETE = (Given(S.E, "30000 MPa", 4000, step=2000), Given(S.mu, "0.15"))
OF_CONCRETE = "The concrete has a modulus of @E and a Poisson's ratio of @mu."
ON_GROUND = f"{OF_CONCRETE} The modulus of subgrade reaction is @K."
THICKNESSES = range(100, 610, 10)

OTHER_GROUND = Variable("K_2", "second modulus of subgrade reaction", "N/mm^3", 0.1)
REPORTED = Variable("sigma_sheet", "stress on the colleague's sheet", "MPa", 3, r"\sigma_{\mathrm{sheet}}")
_FAULT = Variable("fault", "which mistake the colleague made", whole=True, positive=False)

K_AS_GIVEN = Slip("That takes $K$ in MPa/m. With N and mm it must be in N/mm³, 1000 times less.", {"K": "1000*K"})


def loads(greatest: int, step: int) -> range:
    """From the greatest down, given in kN and returned in N."""
    return range(1000 * greatest, 0, -1000 * step)


def one_fault_of(count: int) -> Given:
    """No text names it, so each student has their own mistake to find."""
    return Given(_FAULT, "1", among=[str(place) for place in range(count)])


def report(w: Work, variable: Variable, results: Sequence[float]) -> int:
    """State the result of this student's mistake, which no other may resemble, and return its place."""
    fault = int(w["fault"])
    w.state(variable, results[fault])
    for other in (*results[:fault], *results[fault + 1 :]):
        w.below(other, results[fault])
    return fault
