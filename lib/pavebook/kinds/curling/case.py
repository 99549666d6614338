"""The keys of a `curling` case, and its working."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

from ...core.record import Record
from ...inputs.fields import Measure
from ...theory.westergaard import formulas
from ...theory.westergaard.formulas import S
from ..slabs import ALLOWABLE_STRESS, EXPANSION, SLAB_SIZE, PavementCase, curling_stresses
from ..wheels import CONTACT_RADIUS, LOAD


class Curling(NamedTuple):
    """In mm and °C. `lengthwise` is whether the restraint along the length is the larger."""

    length: float
    width: float
    thickness: float
    temperature_difference: float
    stiffness_radius: float
    lengthwise: bool


class CurlingCase(PavementCase):
    headline = ("combined_interior_stress", "interior_stress")

    length: Annotated[float, Measure(S.L_x, usual=SLAB_SIZE)]
    width: Annotated[float, Measure(S.L_y, usual=SLAB_SIZE)]
    temperature_difference: Annotated[float, Measure(S.dT, usual=(0.1, 50))]
    thermal_expansion: Annotated[float, EXPANSION]
    load: Annotated[float | None, LOAD] = None
    contact_radius: Annotated[float | None, CONTACT_RADIUS] = None
    allowable_stress: Annotated[float | None, ALLOWABLE_STRESS] = None

    def conflicts(self) -> Iterator[str]:
        yield from self.together("load", "contact_radius")

    def work(self, record: Record) -> Curling:
        stresses = curling_stresses(record)
        combined = self._wheel(record) if self.load else stresses
        if self.allowable_stress is not None:
            # At night the wheel relieves the slab, and the worst moment is when it has gone.
            for place, alone, both in zip(("interior", "edge"), stresses, combined, strict=True):
                title = f"Largest {place} tension, on either face"
                record.require(f"{place}_stress", title, max(abs(alone), abs(both)), self.allowable_stress, "MPa")
        return Curling(
            length=self.length,
            width=self.width,
            thickness=self.thickness,
            temperature_difference=self.temperature_difference,
            stiffness_radius=record.values["l"],
            lengthwise=record.results["length_coefficient"].value == record.values["C_1"],
        )

    def _wheel(self, record: Record) -> tuple[float, float]:
        record.section("With the wheel", "The wheel's stresses are Westergaard's, free of corrections from tests.")
        record.apply(formulas.EQUIVALENT_RADIUS)
        record.apply(formulas.INTERIOR_STRESS_1926, "interior_load_stress", "Interior stress from the wheel")
        record.apply(formulas.EDGE_STRESS_1948, "edge_load_stress", "Edge stress from the wheel")
        if min(self.length, self.width) < 4 * record.values["l"]:
            record.warnings.append("A side of the slab is under 4 l, and the wheel's formulas are for a large slab.")
        return (
            record.apply(formulas.COMBINED_INTERIOR, "combined_interior_stress"),
            record.apply(formulas.COMBINED_EDGE, "combined_edge_stress"),
        )
