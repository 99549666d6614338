"""What marking tells each student, and what it tells the lecturer of the class."""

from collections import Counter
from collections.abc import Mapping, Sequence
from statistics import mean, median

from ...core.questions import Part, Question
from ...display.markdown import Markdown, escape, table
from .pages import beside, footer, lettered, opening, total
from .people import Member
from .press import Piece, Printed, Typst, call, paragraphs
from .record import Heading, Record
from .scripts import LONGEST, Marked, score
from .tables import points_text

MOST_SLIPS = 8
_OUTCOMES = {
    "right": "Right.",
    "carried": "Not the right answer, but full credit.",
    "partly": "Partly right.",
    "wrong": "Not right.",
    "blank": "No answer.",
    "unreadable": "This waits for the lecturer, and has not been marked wrong.",
}


def out_of(points: float | None, most: float) -> str:
    return f"{'?' if points is None else points_text(points)} of {points_text(most)}"


def feedback(
    heading: Heading, student: Member, questions: Sequence[Question], script: Sequence[Marked], withheld: str | None
) -> Printed:
    """`withheld` is "solutions", or "answers" for the right answers too."""
    points = score(script)
    mark = "not yet complete" if points is None else out_of(points, total(questions))
    facts = [("Course", heading.course), ("Student", student), ("Mark", mark)]
    pieces, rest = call("masthead", f"Feedback: {heading.title}", facts), list(script)
    for number, question in enumerate(questions, 1):
        own, rest = rest[: len(question.parts)], rest[len(question.parts) :]
        pieces += opening(number, question, out_of(score(own), question.points))
        for (letter, part), marked in zip(lettered(question), own, strict=True):
            pieces += call("solved", *beside(letter, out_of(marked.points, part.points)), Markdown(part.prompt))
            pieces += _verdict(part, marked, withheld != "answers")
            if not withheld:
                pieces += paragraphs([part.working])
    return Printed(footer(heading, student), pieces)


def _verdict(part: Part, marked: Marked, with_answer: bool) -> list[Piece]:
    mark, ruling = marked.mark, marked.ruling
    rows: list[tuple[str, str]] = [("Your answer", marked.answer[:LONGEST] or "—")]
    if ruling and ruling.reading:
        rows.append(("Read as", ruling.reading[:LONGEST]))
    if ruling and ruling.points is not None:
        rows.append(("Mark", Markdown(f"Marked by the lecturer. {mark.reply if mark.slip else ''}")))
    else:
        rows.append(("Mark", Markdown(f"{_OUTCOMES[mark.outcome]} {mark.reply}")))
    if ruling and ruling.comment:
        rows.append(("Comment", ruling.comment))
    if with_answer:
        rows.append(("Right answer", Markdown(part.answer)))
    colour = "good" if marked.points == part.points else "bad" if marked.points == 0 else "middling"
    return call("verdict", Typst(colour), rows)


def summary(
    record: Record, parts: Sequence[Part], scripts: Mapping[int, Sequence[Marked]], notes: list[str]
) -> Printed:
    """Means are over those who handed in, less the answers that wait."""
    scores = [each for each in map(score, scripts.values()) if each is not None]
    most = sum(part.points for part in parts)
    facts = [("Course", record.heading.course), ("Graded", f"{len(scores)} of {len(record.sheets)} students")]
    if scores:
        spread = f"median {points_text(median(scores))}, from {points_text(min(scores))} to {points_text(max(scores))}"
        facts.append(("Mean", f"{out_of(mean(scores), most)}; {spread}"))
    rows = []
    slips: Counter[tuple[str, str]] = Counter()
    for place, (label, part) in enumerate(zip(record.labels, parts, strict=True)):
        column = [script[place] for script in scripts.values()]
        points = [each.points for each in column if each.points is not None]
        average = [f"{mean(points):.2f}", f"{mean(points) / part.points:.0%}"] if points else ["—", "—"]
        blank = sum(each.mark.outcome == "blank" for each in column)
        carried = sum(each.mark.outcome == "carried" for each in column)
        counts = [points.count(part.points), carried, blank, len(column) - len(points)]
        rows.append([label, points_text(part.points), *average, *counts])
        slips.update((label, each.mark.reply) for each in column if each.mark.slip)
    header = ["Part", "Points", "Mean", "Share", "Full credit", "Carried", "Blank", "Waiting"]
    texts = ["## By part", table(header, rows, "lrrrrrrr")]
    if slips:
        common = (f"- **{label}**, {count}×. {reply}" for (label, reply), count in slips.most_common(MOST_SLIPS))
        texts += ["## Commonest slips", "\n".join(common)]
    if notes:
        texts += ["## For you to see", "\n".join(f"- {escape(note)}" for note in notes)]
    pieces = call("masthead", f"Summary: {record.heading.title}", facts) + paragraphs(texts)
    return Printed(footer(record.heading, "Summary"), pieces)
