"""The two-size plate paper's wall and a textbook's, in kN and m, and their numbers recomputed."""

import math
from math import atan, radians, tan

from ...core.published import Published
from ...theory.sources import DAS, PLATE_PAPER
from .stability import Wall

_PLAIN = {"q": 0, "D_f": 0, "D_b": 0, "c_a": 0, "eta": 0, "F_s": 1.5, "F_o": 1.5, "F_b": 3, "r_e": 1 / 6}

# The paper's drawing is lost. Its 6.0, 1.8 and 2.7 m are read as a 6 m wall under a 1 in 1.5 slope. Base, stem and
# toe are taken as a tenth of the height, the base friction as 0.6, and the embedment as nil.
PAPER_WALL = Wall(
    _PLAIN
    | {"H": 6, "t_b": 0.6, "t_s": 0.6, "t_t": 0.6, "L_t": 0.6, "gamma_c": 24.5, "mu": 0.6, "q_a": 600}
    | {"gamma_b": 19, "phi_b": radians(30), "beta": atan(1.8 / 2.7), "H_s": 1.8, "q": 10}
    | {"gamma": 14.87, "phi": radians(41), "c": 3.9}
)
TEXTBOOK_WALL = Wall(
    _PLAIN
    | {"H": 6.7, "t_b": 0.7, "t_s": 0.7, "t_t": 0.5, "L_t": 0.7, "gamma_c": 23.58}
    | {"gamma_b": 18, "phi_b": radians(30), "beta": radians(10), "gamma": 19, "phi": radians(20), "c": 40}
    | {"D_f": 1.5, "mu": tan(radians(40 / 3)), "c_a": 80 / 3, "eta": 1}
)


def wall_methods() -> list[Published]:
    """Table 3. Every row rests on the assumed geometry of `study.PAPER_WALL`."""
    wall, table, found = PAPER_WALL, PLATE_PAPER.at("table 3"), []
    rows = (
        ("one plate", wall.changed(q_a=260), "bearing", "4.7", "560", "211", "276"),
        ("two plates", wall, "", "6.4", "834", "155", "850"),
        ("soil class", wall.changed(phi=math.radians(35), c=0), "", "8.7", "1206", "144", "1248"),
    )
    drawing, charts = "the drawing is lost", "drawing and charts are lost"
    for name, seen, without, width, load, peak, allowable in rows:
        state, least = seen.states(float(width))[1], seen.least_width(without)
        found += [
            Published(table, what, printed, float(ours), unit, "not reproducible", note)
            for what, printed, ours, unit, note in (
                (f"Least base, {name}", width, least[0] if least else math.nan, "m", charts),
                (f"Vertical load at {width} m", load, state["V"], "kN/m", drawing),
                (f"Peak pressure at {width} m", peak, state["q_max"], "kPa", drawing),
                (f"Allowable load at {width} m", allowable, state["Q_a"], "kN/m", charts),
            )
        ]
    return found


def textbook_wall() -> list[Published]:
    state = TEXTBOOK_WALL.states(4.0)[0]
    note = "the book carries Ka = 0.350 and two-decimal lever arms forward; taken as within 0.5%"
    rows = (
        ("Height of the virtual back", "7.158", "H_v", "m"),
        ("Active thrust", "161.4", "P_a", "kN/m"),
        ("Vertical load", "470.45", "V", "kN/m"),
        ("Restoring moment", "1128.98", "M_r", "kN*m/m"),
        ("Overturning moment", "379.25", "M_o", "kN*m/m"),
        ("Safety against overturning", "2.98", "f_o", ""),
        ("Passive resistance", "215", "P_p", "kN/m"),
        ("Safety against sliding", "2.73", "f_s", ""),
        ("Eccentricity", "0.406", "e_B", "m"),
        ("Pressure at the toe", "189.2", "q_max", "kPa"),
        ("Pressure at the heel", "45.99", "q_min", "kPa"),
    )
    return [
        Published(DAS.at("example 8.1"), what, text, float(state[name]), unit, note=note, within=0.005 * float(text))
        for what, text, name, unit in rows
    ]


ALL = (wall_methods, textbook_wall)
UNCHECKED = ("The figures of Das's example 8.1 could not be traced to the book, or to a page that quotes it.",)
