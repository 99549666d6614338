"""The dowels of a transverse joint: the load on the worst, its bearing stress, and the diameter required."""

from typing import NamedTuple

import numpy as np

from ...core.errors import CaseError
from ...core.numbers import show, toward
from ...core.record import Record
from ...core.units import factor
from ...core.verdict import Cause
from ...display.listing import MOST_ROWS
from ...display.markdown import columns, table
from ...theory.joints import dowels, formulas
from ...theory.joints.formulas import HEINRICHS_REACH, S
from ...theory.westergaard.formulas import RADIUS

MOST_WEIGHTS = 120  # that the cells of a printed table hold
_MOST_SHARES = 4_000_000  # worked at once; only dozens of wheels on a very long joint come to more


class Row(NamedTuple):
    """The positions of the dowels and of the wheels, from the end dowel, and the wheels' loads."""

    dowels: np.ndarray
    wheels: np.ndarray
    loads: np.ndarray

    def dowel_loads(self, reach: float) -> np.ndarray:
        return np.asarray(dowels.shares(self.dowels, self.wheels, self.loads, reach).sum(axis=0))

    def worst_elsewhere(self, reach: float) -> float:
        """The greatest dowel load with the wheels moved together along the joint, as far as the end dowels.

        A load peaks where a wheel is over a dowel, or where another dowel has just left its reach. Those places are
        tried near each end; further in, the loads repeat with every spacing.
        """
        first, last = -self.wheels.min(), self.dowels[-1] - self.wheels.max()
        kinks = np.add.outer(self.dowels - self.wheels[:, None], [-reach, 0, reach]).ravel()
        inward = np.minimum(kinks - first, last - kinks)
        kinks = np.unique(kinks[(inward > 0) & (inward <= reach + np.diff(self.dowels).max(initial=0))])
        stride = 1 + kinks.size * self.wheels.size * self.dowels.size // _MOST_SHARES
        moves = np.r_[first, last, kinks[::stride]]
        places = np.add.outer(moves, self.wheels).ravel()
        shares = dowels.shares(self.dowels, places, np.tile(self.loads, moves.size), reach)
        return float(shares.reshape(moves.size, self.wheels.size, -1).sum(axis=1).max())


class Dowels(NamedTuple):
    """`diameter` is the one given, if any. `values` are by symbol, for working other diameters."""

    row: Row
    loads: np.ndarray
    diameter: float | None
    required_diameter: float | None
    values: dict[str, float]


def work_dowels(record: Record, row: Row) -> Dowels:
    loads = _share(record, row)
    diameter = record.values.get("d")
    if diameter is not None:
        _bearing(record)
    required = _required_diameter(record)
    _doubt_the_inputs(record)
    if judged := diameter or required:
        _doubt_the_margin(record, row, judged)
    return Dowels(row, loads, diameter, required, dict(record.values))


def _share(record: Record, row: Row) -> np.ndarray:
    record.section(
        "Load on the dowels",
        "Half of each wheel's load crosses the joint, which is the most that can. The dowels share it by weights that "
        "fall in a straight line from the wheel to nothing at its reach. The straight line is an assumption. It "
        "ends where the slab's hogging moment peaks, which Friberg (1940) put at $1.8\\,l$ and Heinrichs et al. (1989) "
        "at $1.0\\,l$. The shorter reach is the safer, and Huang prefers it.",
    )
    record.apply(RADIUS, "radius_of_relative_stiffness")
    reach = record.apply(formulas.REACH)
    weights = dowels.weights(row.dowels, row.wheels, reach)
    if stranded := np.flatnonzero(~weights.any(axis=1)).tolist():
        raise CaseError(
            *(
                f"wheels.{index + 1}.y: has no dowel within its reach of {record.text(reach, 'mm')}. The dowels run "
                f"from 0 to {record.text(row.dowels[-1], 'mm')}; check y, dowel_spacing and dowel_count"
                for index in stranded
            )
        )
    loads = row.dowel_loads(reach)
    worst = int(np.argmax(loads >= loads.max() * (1 - 1e-12)))  # the first of equals
    record.note(
        f"Dowel {worst + 1} carries the most. It is a distance $y_d$ from each wheel that reaches it, and $n_e$ is the "
        "sum of that wheel's weights in the table below."
    )
    for index in np.flatnonzero(weights[:, worst]):
        wheel = {"a": abs(row.wheels[index] - row.dowels[worst]), "P": row.loads[index], "n_e": weights[index].sum()}
        wheel["c"] = record.apply(formulas.DOWEL_WEIGHT, title=f"Its weight for wheel {index + 1}", at=wheel)
        record.apply(formulas.DOWEL_SHARE, title=f"Its load from wheel {index + 1}", at=wheel)
    record.note(_table(record, row, weights, loads))
    record.values["P_t"] = float(loads.max())
    record.result("dowel_load", S.P_t, record.values["P_t"])
    record.note(f"The wheels add, so the worst dowel carries $P_t$ = {record.text(loads.max(), 'N')}.")
    return loads


def _table(record: Record, row: Row, weights: np.ndarray, loads: np.ndarray) -> str:
    """The dowels that carry anything. Wheels share a cell, so that any number of them fits the page."""
    if np.count_nonzero(loads) >= MOST_ROWS or np.count_nonzero(weights) > MOST_WEIGHTS:
        return _long_table(record, row, weights, loads)

    def by_wheel(numbers: np.ndarray) -> str:
        return "; ".join(f"wheel {index + 1}: {numbers[index]:.4f}" for index in np.flatnonzero(numbers))

    places, shown = record.scaled(row.dowels, "mm"), record.scaled(loads, "N")
    rows = [(str(i + 1), show(places[i], 4), by_wheel(weights[:, i]), show(shown[i], 4)) for i in np.flatnonzero(loads)]
    rows.append(("Sum", "", by_wheel(weights.sum(axis=1)), show(shown.sum(), 4)))
    return table(["Dowel", record.label("$y$", "mm"), "Weight $c_d$", record.label("Load", "N")], rows, "lrlr")


def _long_table(record: Record, row: Row, weights: np.ndarray, loads: np.ndarray) -> str:
    """A row for each wheel and each dowel that it reaches."""
    dowel, wheel = np.nonzero(weights.T)
    contents = {
        "Dowel": (dowel + 1).tolist(),
        "$y$": (row.dowels[dowel], "mm"),
        "Wheel": (wheel + 1).tolist(),
        "Weight $c_d$": (weights[wheel, dowel], ""),
        "$n_e$": (weights.sum(axis=1)[wheel], ""),
        "Load from all wheels": (loads[dowel], "N"),
    }
    return columns(record, contents, "dowels", plot=("Weight $c_d$", "Load from all wheels"))


def _bearing(record: Record) -> None:
    record.section(
        "Bearing stress",
        "The dowel is a long beam on springs, loaded at the middle of the joint. It presses hardest at the face.",
    )
    record.apply(formulas.DOWEL_INERTIA)
    record.apply(formulas.DECAY_RATE, "dowel_relative_stiffness")
    record.apply(formulas.BEARING_STRESS, "bearing_stress")
    allowable = record.apply(formulas.ALLOWABLE_BEARING, "allowable_bearing_stress")
    record.check("bearing_stress", allowable, "MPa")


def _least_diameter(record: Record, load: float) -> float | None:
    return dowels.least_diameter(record.values | {"P_t": load}, min(record.values["h"], record.values["s_d"]))


def _required_diameter(record: Record) -> float | None:
    record.section(
        "Dowel diameter required",
        "The allowable bearing stress is the American Concrete Institute's empirical rule. The source does not "
        "describe the tests behind it, so this case's distance from them is unknown. It falls as the dowel grows, to "
        "nothing at 4 in, so a very thick dowel fails too. The search is for the thinnest that passes, from "
        f"{record.text(dowels.THINNEST, 'mm')} up.",
    )
    required = _least_diameter(record, record.values["P_t"])
    if required is None:
        reason = (
            "No dowel that fits the slab meets the allowable bearing stress, which falls as the dowel grows, so no "
            "diameter is reported. Set the dowels closer, or use a stronger concrete."
        )
        # With no diameter given there is no check to fail, and the other parts must not make the joint look OK.
        record.doubt(Cause.ELSEWHERE, reason, *(["bearing_stress"] if "d" in record.values else []))
        record.note(reason)
        return None
    record.result("required_dowel_diameter", S.d_req, required)
    number, unit = record.shown(required, "mm")
    trial = dowels.at_diameter(record.values, toward(number, "up") * factor(unit, "mm"))
    record.note(f"Rounded up, it is $d$ = {record.text(required, 'mm', rounded='up')}. Putting it back:")
    for formula in (formulas.DOWEL_INERTIA, formulas.DECAY_RATE, formulas.BEARING_STRESS, formulas.ALLOWABLE_BEARING):
        record.apply(formula, title=f"{formula.title} at the required diameter", at=trial)
    record.note(
        "This is for bearing alone, and faulting may need a thicker dowel. A 1975 rule of the Portland Cement "
        f"Association makes it an eighth of the slab's thickness, here {record.text(record.values['h'] / 8, 'mm', 3)}. "
        "Huang's section 12.1.4 finds faulting acceptable below a bearing stress of about "
        f"{record.text(formulas.FAULTING_STRESS, 'MPa', 3)}, with 45% of the wheel crossing and a reach of $1.0\\,l$."
    )
    return required


def _doubt_the_inputs(record: Record) -> None:
    softest, opening = formulas.SUPPORT_RANGE[0], record.values.get("dL", 0)
    if record.values["K_d"] < softest * (1 - 1e-9):
        reason = (
            f"dowel_support is below the method's least, {record.text(softest, 'N/mm^3', rounded='up')}, and softer "
            "springs give a lower stress. It is the stiffness of the concrete round the dowel, not of the subgrade."
        )
        record.doubt(Cause.RANGE, reason, "bearing_stress")
    if opening > record.values["z"] * (1 + 1e-9):
        reason = (
            f"The joint opens by {record.text(opening, 'mm', rounded='up')}, which is more than joint_width. "
            "Give the width of the open joint."
        )
        record.doubt(Cause.CONTRADICTION, reason, "bearing_stress")


def _doubt_the_margin(record: Record, row: Row, diameter: float) -> None:
    """Whether a dowel that passes would fail with the shorter reach, the wheels elsewhere, or stiffer springs."""
    values = record.values
    used = float(dowels.utilisation(values, diameter))
    if used > 1:
        return
    reach = min(values["n_r"], HEINRICHS_REACH) * values["l"]
    shorter = f"Heinrichs's reach of {HEINRICHS_REACH:.1f}, which is the better one"
    also = f" and {shorter}" if values["n_r"] > HEINRICHS_REACH else ""
    bearable = values["P_t"] / used * (1 + 1e-9)
    for cause, how, load in (
        (Cause.BIAS, shorter, float(row.dowel_loads(reach).max())),
        (Cause.ELSEWHERE, f"the wheels moved along the joint{also}", row.worst_elsewhere(reach)),
    ):
        if load > bearable:
            bearable, needed = load * (1 + 1e-9), _least_diameter(record, load)
            enough = f"a diameter of {record.text(needed, 'mm', rounded='up')}" if needed else "closer dowels"
            reason = f"With {how}, a dowel carries {record.text(load, 'N')} and fails in bearing. That needs {enough}."
            record.doubt(cause, reason, "bearing_stress")
    stiffest = formulas.SUPPORT_RANGE[1]
    if "d" in values and dowels.utilisation(values | {"K_d": stiffest}, diameter) > 1:
        record.warnings.append(
            f"The dowel would fail in bearing if dowel_support were {record.text(stiffest, 'N/mm^3')}, the top of the "
            "method's range. The check uses the value given."
        )
