"""The course of 14 weeks. Lessons keep their numbers, so only this gives the order of teaching."""

from typing import NamedTuple


class Week(NamedTuple):
    """`lessons` are numbers. A week with `electives` teaches one track or the other, in place of them."""

    title: str
    lessons: tuple[int, ...] = ()
    electives: tuple[tuple[int, ...], ...] = ()


TRACKS = ("The ground", "Actions on structures")

WEEKS = (
    Week("Formulas and materials", (1, 25)),
    Week("A slab on springs", (2, 6)),
    Week("The stress under a wheel", (3,)),
    Week("Edges and deflection", (4, 5)),
    Week("Gears, curling and joints", (7, 22)),
    Week("Elastic layers", (8,)),
    Week("How a slab spreads its load", (9,)),
    Week("Traffic and the Road Test", (18, 19)),
    Week("Asphalt, designed and surveyed", (20, 11)),
    Week("Concrete roads and airfields", (21, 24)),
    Week("Real slabs", (23,)),
    Week("Elective, first part", electives=((10, 12), (15, 16))),
    Week("Elective, second part", electives=((13, 14), (17,))),
    Week("The design project"),
)
