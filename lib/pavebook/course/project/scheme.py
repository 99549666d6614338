"""The criteria that the lecturer judges. They are a question too, so that their points reach the same grade file."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.questions import Mark, Part, Question

BANDS = ("Excellent", "Sound", "Weak", "Poor")
_FLOORS = (0.85, 0.6, 0.35, 0)  # of each band, as a share of the points


class Criterion(NamedTuple):
    title: str
    points: int
    descriptors: tuple[str, str, str, str]

    @property
    def bands(self) -> list[tuple[str, str, str]]:
        """The name of each, its points, and its descriptor."""
        lows = [round(share * self.points) for share in _FLOORS]
        spans = (f"{low}–{above - 1}" for low, above in zip(lows, [self.points + 1, *lows], strict=False))
        return list(zip(BANDS, spans, self.descriptors, strict=True))


CRITERIA = (
    Criterion(
        "Reading the traffic and the survey",
        12,
        (
            "Says which axles do the damage, and why the two counts differ. Explains each faulty station from its "
            "readings. Argues the sections and the design modulus from the plots, with their scatter.",
            "The counts, faults, sections and modulus are stated and used rightly, with little explanation.",
            "Output is copied without comment, or a faulty station or the whole road's modulus is used.",
            "The traffic or the subgrade does not come from the site's data.",
        ),
    ),
    Criterion(
        "The asphalt design",
        12,
        (
            "One buildable section is OK by both methods. It is the best of three or more that are compared by cost. "
            "The memo says which check governs, and why the methods differ.",
            "One buildable section is OK by both methods and is not wasteful, but little else was tried.",
            "The two methods check different sections, a requirement is missed, or a REVIEW goes unanswered.",
            "The section is NG, or is not checked.",
        ),
    ),
    Criterion(
        "The concrete design and its joints",
        12,
        (
            "The slab and its joints are OK and agree. Slab length, dowels and tie bars are sizes that can be ordered, "
            "each with its reason. The memo says what these checks leave out.",
            "The slab and its joints are OK, agree and can be built, with few reasons given.",
            "The joints are for another slab or are incomplete, or a REVIEW goes unanswered.",
            "The slab is NG or is not checked, or there are no joints.",
        ),
    ),
    Criterion(
        "The choice and its defence",
        14,
        (
            "One pavement is recommended, on right costs and on what first cost leaves out. Two uncertain inputs are "
            "varied, and the memo says what would change the choice and what to measure next.",
            "One is recommended on right costs and one other ground. An uncertain input is varied.",
            "One is recommended, but on cost alone, on wrong costs, or on claims that fit any road.",
            "There is no recommendation, or the calculations contradict it.",
        ),
    ),
    Criterion(
        "The package",
        10,
        (
            "It rechecks, and holds the site's own files unchanged. The designs name their traffic cases. Titles, "
            "order and title block let a checker find every number of the memo, which keeps to its length.",
            "It rechecks and holds the site's own files. A checker has to search, or counts are retyped.",
            "A calculation is missing, or the memo and the package disagree.",
            "It cannot be rechecked, has moved, or rests on other files than the site's.",
        ),
    ),
)


class JudgedPart(Part):
    """The student's answer only says where to look."""

    judged = True

    @property
    def wanted(self) -> str:
        return "where it is"

    @property
    def typed(self) -> str:
        return "judged"

    @property
    def answer(self) -> str:
        return "There is no single one. The brief describes each band."


class Judged(Question):
    needs_room = False

    @property
    def text(self) -> str:
        return self.setting

    @property
    def objections(self) -> list[str]:
        return []

    @property
    def parts(self) -> Sequence[Part]:
        return [
            JudgedPart(f"{each.title}.", each.points, [f"For full marks: {each.descriptors[0]}"]) for each in CRITERIA
        ]

    def mark(self, answers: Sequence[str]) -> list[Mark]:
        """Even with no answer: the work is in the package."""
        return [Mark("unreadable", None, f"To be judged. {part.prompt}") for part in self.parts]


JUDGED = Judged(
    "submission",
    "Your package and memo",
    "The lecturer judges these, by the bands in the brief. As your answer, say where each is to be found, "
    "such as: memo page 2, calculation 4.",
    (),
    lambda _: None,
)
