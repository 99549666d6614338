"""What a sheet, a key and a preview say."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from ...core.questions import Part, Question
from ...display.markdown import Markdown, escape, table
from .people import Member
from .press import NEW_PAGE, Piece, Printed, Typst, call, paragraphs
from .record import Heading, Record, part_labels, parts_of
from .tables import points_text

KEY_COLUMNS = 5
RULES = "The numbers are your own. Show your working, and give each answer its unit and at least three figures."


def worth(points: float) -> str:
    return f"{points_text(points)} point{'' if points == 1 else 's'}"


def total(questions: Sequence[Question]) -> float:
    return sum(question.points for question in questions)


def opening(number: int, question: Question, note: str) -> list[Piece]:
    title = f"Problem {number}" + (f". {question.title}" if question.title else "")
    return call("problem", Markdown(title), note, Markdown(question.text))


def lettered(question: Question) -> Iterator[tuple[str, Part]]:
    """A problem of one part has no letter."""
    letters = ascii_lowercase if len(question.parts) > 1 else [""]
    return zip(letters, question.parts, strict=False)


def beside(letter: str, note: str) -> tuple[str, str]:
    """What stands left and right of a prompt. The heading of a problem of one part says it all."""
    return (f"({letter})", note) if letter else ("", "")


def footer(heading: Heading, who: object) -> str:
    return " · ".join(filter(None, (heading.course, heading.title, str(who))))


def sheet(heading: Heading, student: Member, questions: Sequence[Question], files: Sequence[str]) -> Printed:
    """It does not show the seed, from which a student could make the key."""
    facts = [("Course", heading.course), ("Student", student), ("Due", heading.due)]
    facts += [("Total", worth(total(questions))), ("Your data", ", ".join(files))]
    pieces = call("masthead", heading.title, facts)
    pieces += paragraphs([RULES])
    for number, question in enumerate(questions, 1):
        pieces += opening(number, question, worth(question.points))
        for letter, part in lettered(question):
            room = Typst(f"{min(22 + 11 * part.points, 110) if getattr(question, 'needs_room', True) else 0:.0f}mm")
            margins = beside(letter, worth(part.points))
            pieces += call("asked", *margins, f"{number}{letter}", part.wanted, room, Markdown(part.prompt))
    return Printed(footer(heading, student), pieces)


def solutions(questions: Sequence[Question], notes: Sequence[str] = ()) -> list[Piece]:
    pieces = []
    for number, question in enumerate(questions, 1):
        pieces += opening(number, question, " · ".join([*notes[number - 1 : number], worth(question.points)]))
        for letter, part in lettered(question):
            pieces += call("solved", *beside(letter, worth(part.points)), Markdown(part.prompt))
            pieces += paragraphs([part.working])
            pieces += call("verdict", Typst("good"), [(f"Answer {number}{letter}", Markdown(part.answer))])
    return pieces


def key(record: Record, sets: Sequence[Sequence[Question]], worked: int) -> Printed:
    """Every student's answers, and the worked solutions of the first `worked`."""
    heading, students = record.heading, record.members
    facts = [("Course", heading.course), ("Due", heading.due), ("Seed", str(record.seed))]
    pieces = call("masthead", f"Answer key: {heading.title}", [*facts, ("Total", worth(total(sets[0])))])
    labels = part_labels([len(question.parts) for question in sets[0]])
    parts = [parts_of(questions) for questions in sets]
    for start in range(0, len(labels), KEY_COLUMNS):
        span = slice(start, start + KEY_COLUMNS)
        header = [f"{label} ({worth(part.points)})" for label, part in zip(labels[span], parts[0][span], strict=True)]
        rows = [[escape(str(who)), *map(_brief, own[span])] for who, own in zip(students, parts, strict=True)]
        pieces += paragraphs([table(["Student", *header], rows)])
    for student, questions in zip(students[:worked], sets, strict=False):
        pieces += [NEW_PAGE, *call("masthead", student, []), *solutions(questions)]
    return Printed(footer(heading, "Answer key"), pieces)


def _brief(part: Part) -> str:
    """An expression is typeset, and a choice is only its letter."""
    return part.answer if part.answer.startswith("$") else escape(part.typed)
