"""The force on a pile, written out for a checker."""

from typing import NamedTuple

from ...core.record import Record
from ...theory.sources import FENTON
from ...theory.waves import formulas, steep
from ...theory.waves.formulas import S
from ...theory.waves.pile import Cycle, cycle

_UNITS = {"force": "kN", "moment": "kN*m"}


class PileLoad(NamedTuple):
    """The greatest force in kN and moment about the bed in kN·m, and the steep wave's force through one period."""

    force: float
    moment: float
    cycle: Cycle


def work_pile(record: Record) -> PileLoad:
    _linear(record)
    v = record.values
    try:
        found = steep.load(v)
    except ValueError as error:
        return _linear_alone(record, str(error))
    force, moment = float(found.cycle.force.max()), float(found.cycle.moment.max())
    record.cite(FENTON)
    record.result("wave_crest", S.eta_c, found.crest, "Crest of the steep wave, above still water")
    record.result("pile_force", S.F, force, "Greatest force on the pile, loaded up to the crest")
    record.result("pile_moment", S.M, moment, "Greatest moment about the bed, loaded up to the crest")
    linear = float(record.value_of("pile_moment_linear", "kN*m"))
    record.section(
        "Force on the pile, up to the crest",
        "A steep wave has a high, narrow crest, and its fastest water is above still water level, where linear theory "
        f"stops. Fenton's stream function wave is {record.text(found.length, 'm')} long, and its crest stands "
        f"{record.text(found.crest, 'm')} above still water. Its velocity, with any current, and its local "
        "acceleration go into Morison's equation:",
        f"$${formulas.MORISON_FORCE.line.latex()}$$",
        "Summed from the bed to the surface, at every degree of phase, this gives at most "
        f"$F_{{\\max}}$ = **{record.text(force, 'kN')}** and $M$ = **{record.text(moment, 'kN*m')}**. The moment is "
        f"{moment / linear:.2f} times that of linear theory. Design with these.",
    )
    if found.height < v["H"]:
        record.warnings.append(
            f"No steady wave {record.text(v['H'], 'm')} high was found: it is breaking, or is very long. The pile's "
            f"load is that of the highest found, {record.text(found.height, 'm', 3)}, scaled by the square of the "
            "height. It is a rough guide only, and leaves out slamming."
        )
    return PileLoad(force, moment, found.cycle)


def _linear_alone(record: Record, because: str) -> PileLoad:
    record.warnings.append(
        f"The pile could not be loaded up to the crest, since {because}. Its force and moment are those of linear "
        "theory, and may be several times too low."
    )
    force, moment = (float(record.value_of(f"pile_{name}_linear", unit)) for name, unit in _UNITS.items())
    record.result("pile_force", S.F, force, "Greatest force on the pile, up to still water only")
    record.result("pile_moment", S.M, moment, "Greatest moment about the bed, up to still water only")
    return PileLoad(force, moment, cycle(record.values))


def _linear(record: Record) -> None:
    record.section(
        "Force on the pile by linear theory, for comparison",
        "Inertia is greatest a quarter of a period before the crest, and drag under the crest, so the two "
        "amplitudes are not added. The pile is loaded only up to still water.",
    )
    record.apply(formulas.SURFACE_VELOCITY, "surface_velocity")
    record.apply(formulas.KEULEGAN_CARPENTER, "keulegan_carpenter")
    record.apply(formulas.INERTIA_FORCE, "pile_inertia_force")
    record.apply(formulas.DRAG_FORCE, "pile_drag_force")
    record.apply(formulas.INERTIA_MOMENT)
    record.apply(formulas.DRAG_MOMENT)
    force = record.apply(formulas.PILE_FORCE, title="Greatest force from the linear wave alone")
    moment = record.apply(formulas.PILE_MOMENT, title="Greatest moment from the linear wave alone")
    if record.values.get("U_c"):
        history = cycle(record.values)
        force, moment = float(history.force.max()), float(history.moment.max())
        record.note(
            "The current is added to the wave's velocity before it is squared. Summed numerically, that gives at most "
            f"{record.text(force, 'kN')} and {record.text(moment, 'kN*m')}."
        )
    record.result("pile_force_linear", S.F, force, "Greatest force on the pile, linear theory")
    record.result("pile_moment_linear", S.M, moment, "Greatest moment about the bed, linear theory")
