"""The course of 14 weeks. Lessons keep their numbers, so only this gives the order of teaching."""

from typing import NamedTuple

from .catalogue import lessons


class Week(NamedTuple):
    """`lessons` are numbers. A week with `electives` teaches one track or the other, in place of them."""

    title: str
    aim: str
    lessons: tuple[int, ...] = ()
    electives: tuple[tuple[int, ...], ...] = ()
    work: str = "Problem sheet"


TRACKS = ("The ground", "Actions on structures")

WEEKS = (
    Week("Formulas and materials", "say what a modulus, a CBR and K measure", (1, 25)),
    Week("A slab on springs", "derive the plate equation, and think in its one length", (2, 6)),
    Week("The stress under a wheel", "trace each constant of a design formula to its source", (3,)),
    Week("Edges and deflection", "find a hidden unit, and a logarithm with the wrong base", (4, 5)),
    Week("Gears, curling and joints", "add wheels and temperature, and size dowels and ties", (7, 22)),
    Week("Elastic layers", "find the strains that an asphalt road is designed for", (8,)),
    Week("How a slab spreads its load", "compare springs with an elastic base", (9,), work="Mid-term examination"),
    Week("Traffic and the Road Test", "count design axles, and design by AASHTO and by Japan's method", (18, 19)),
    Week("Asphalt, designed and surveyed", "design against fatigue and rutting, and read a survey", (20, 11)),
    Week("Concrete roads and airfields", "design against fatigue and erosion, and rate an aircraft", (21, 24)),
    Week("Real slabs", "say when Westergaard's formulas fail", (23,), work="Problem sheet; the project is set"),
    Week(
        "Elective, first part",
        "find a footing's settlement and capacity; or the loads of traffic, heat, wind and waves",
        electives=((10, 12), (15, 16)),
        work="Problem sheet; the project's traffic and survey",
    ),
    Week(
        "Elective, second part",
        "check a retaining wall; or design for impact, earthquake and ageing",
        electives=((13, 14), (17,)),
        work="Problem sheet; the project's designs",
    ),
    Week("The design project", "submit a calculation package, and defend it", work="The project is due"),
)


def plan() -> str:
    """As Markdown, under no heading."""
    from ..display.markdown import table  # not before, so that listing the course loads no SymPy

    minutes = {int(lesson.number): lesson.minutes for lesson in lessons()}
    rows = []
    for number, week in enumerate(WEEKS, 1):
        ways = week.electives or (week.lessons,)
        taught = " or ".join(", ".join(map(str, way)) for way in ways)
        length = " or ".join(str(sum(minutes[lesson] for lesson in way)) for way in ways) if taught else ""
        rows.append((str(number), f"**{week.title}:** {week.aim}", taught or "—", length or "—", week.work))
    return (
        f"{table(['Week', 'Subject, and what you learn to do', 'Lessons', 'Minutes', 'Work'], rows, 'rllrl')}\n\n"
        f"In the elective weeks a class follows one track: {TRACKS[0].lower()}, which is listed first, or "
        f"{TRACKS[1].lower()}. The minutes are estimates, and have not been tried on a class."
    )
