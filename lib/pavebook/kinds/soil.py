"""What the kinds that describe a soil share."""

from ..core.record import Record
from ..inputs.fields import Choice
from ..theory.bearing.factors import NAMES

UNIT_WEIGHT = (7, 26)
THEORY = Choice("theory of the self-weight factor", tuple(NAMES))


def describe(record: Record, theory: str) -> None:
    """Say in the working which self-weight factor is used."""
    used = (
        "the exact plasticity value for a rough strip, computed from the stress characteristics"
        if theory == "exact"
        else f"by {NAMES[theory]}'s formula"
    )
    record.note(f"$N_\\gamma$ is {used}. It is not read from the road bridge specification's chart.")
