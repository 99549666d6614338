"""The force on a pile, written out for a checker."""

from typing import NamedTuple

from ...core.record import Record
from ...theory.waves import formulas
from ...theory.waves.formulas import S
from ...theory.waves.pile import cycle


class PileLoad(NamedTuple):
    """The greatest force in kN, and the greatest moment about the bed in kN·m."""

    force: float
    moment: float


def work_pile(record: Record) -> PileLoad:
    record.section(
        "Force on the pile",
        "Inertia is greatest a quarter of a period before the crest, and drag under the crest, so the two "
        "amplitudes are not added.",
    )
    record.apply(formulas.SURFACE_VELOCITY, "surface_velocity")
    record.apply(formulas.KEULEGAN_CARPENTER, "keulegan_carpenter")
    record.apply(formulas.INERTIA_FORCE, "pile_inertia_force")
    record.apply(formulas.DRAG_FORCE, "pile_drag_force")
    record.apply(formulas.INERTIA_MOMENT)
    record.apply(formulas.DRAG_MOMENT)
    if not record.values.get("U_c"):
        force = record.apply(formulas.PILE_FORCE, "pile_force")
        return PileLoad(force, record.apply(formulas.PILE_MOMENT, "pile_moment"))
    record.apply(formulas.PILE_FORCE, title="Greatest force from the wave alone")
    record.apply(formulas.PILE_MOMENT, title="Greatest moment from the wave alone")
    history = cycle(record.values)
    force, moment = float(history.force.max()), float(history.moment.max())
    record.result("pile_force", S.F, force, "Greatest force on the pile, with the current")
    record.result("pile_moment", S.M, moment, "Greatest moment about the bed, with the current")
    record.section(
        "With the current",
        "The current is added to the wave's velocity $u$ before it is squared:",
        f"$${formulas.MORISON_FORCE.line.latex()}$$",
        "Summed numerically from the bed to still water, at every quarter degree of phase, this gives at most "
        f"$F$ = **{record.text(force, 'kN')}** and $M$ = **{record.text(moment, 'kN*m')}**.",
    )
    return PileLoad(force, moment)
