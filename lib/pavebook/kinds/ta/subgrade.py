"""The design CBR, as given or from tests along the road."""

from collections.abc import Sequence
from statistics import mean, stdev
from typing import Annotated

from ...core.errors import CaseError
from ...core.numbers import show
from ...core.record import Record
from ...inputs.model import Part
from ...inputs.pure import InPerCent
from ...theory.road_test import formulas
from ...theory.road_test.formulas import CBR_STEPS, S

USUAL_CBR = (0.5, 100)


class Place(Part):
    cbr: Annotated[float, InPerCent(S.CBR_i, usual=USUAL_CBR)]


def from_tests(record: Record, places: Sequence[Place]) -> float:
    tests = [place.cbr for place in places]
    record.section(
        "Design CBR",
        f"The {len(tests)} places are taken as one uniform section, and no test is rejected. Their mean is "
        r"$\mathit{CBR}_m$, and $s_{\mathrm{CBR}}$ is their standard deviation with $n - 1$ as divisor.",
    )
    section = record.apply(formulas.SECTION_CBR, "section_cbr", at={"CBR_m": mean(tests), "s": stdev(tests)})
    reached = [step for step in CBR_STEPS if step <= round(section, 9)]
    if not reached:
        raise CaseError(
            f"cbr_tests: their mean less their standard deviation is {show(section, 3)}, below the least design CBR of "
            f"{CBR_STEPS[0]}. Improve the subgrade, or divide the road into sections that are more uniform"
        )
    record.note(
        f"It is rounded down to one of {', '.join(map(str, CBR_STEPS))}, which gives {reached[-1]}. These steps are "
        "unconfirmed, but rounding down is on the safe side."
    )
    return float(reached[-1])
