"""The keys of a `debris` case, and its working."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np

from ...core.record import Record
from ...inputs.fields import Choice, Measure
from ...inputs.model import Case
from ...theory.impact import formulas
from ...theory.impact.formulas import GRAVITY, S
from ..impacts import ALLOWABLE_FORCE, IMPACT_ANGLE, WIDTH

ICE = 0.917  # t/m³


class FlowImpact(NamedTuple):
    """In kN and m."""

    case: "DebrisCase"
    area: float
    force: float
    pressure: float

    def force_at(self, angle: np.ndarray, speed: float) -> np.ndarray:
        return np.asarray(
            formulas.FLOW_FORCE.evaluate(self.case.quantities(), g=GRAVITY, A=self.area, theta=angle, V=speed)
        )


class DebrisCase(Case):
    headline = ("impact_force",)

    flow: Annotated[str, Choice("what flows", ("debris", "avalanche"))] = "debris"
    density: Annotated[float, Measure(S.rho_s, usual=(0.001, 2.7))]
    speed: Annotated[float, Measure(S.V, usual=(0.5, 100))]
    impact_angle: Annotated[float, IMPACT_ANGLE] = math.pi / 2
    area: Annotated[float | None, Measure(S.A, usual=(0.05, 5000))] = None
    width: Annotated[float | None, WIDTH] = None
    flow_depth: Annotated[float | None, Measure(S.h, usual=(0.1, 30))] = None
    allowable_force: Annotated[float | None, ALLOWABLE_FORCE] = None

    def conflicts(self) -> Iterator[str]:
        yield from self.one_of("area", "width")
        if self.width is not None and self.area is None:
            yield from self.needed("width is given", "flow_depth")

    def work(self, record: Record) -> FlowImpact:
        record.values["g"] = GRAVITY
        record.section("Impact", "The force is normal to the face, and the area is measured in the plane of the face.")
        if self.flow == "avalanche":
            record.note("The source prints this formula for debris, and says that an avalanche's is much the same.")
            if self.density > ICE:
                record.warnings.append("density: is more than that of ice, which is too much for snow; check it.")
        area = record.apply(formulas.STRUCK_AREA, "struck_area") if self.area is None else self.area
        force = record.apply(formulas.FLOW_FORCE, "impact_force")
        pressure = record.apply(formulas.FLOW_PRESSURE, "impact_pressure")
        if self.flow_depth is not None:
            record.apply(formulas.FLOW_MOMENT, "overturning_moment")
            record.section("The weight of the flow", "This is for comparison, and is not part of the impact force.")
            if record.apply(formulas.RESTING_THRUST, "resting_thrust") > force:
                record.warnings.append(
                    "The flow is so slow or so glancing that its weight pushes harder than its momentum. The impact "
                    "force alone understates the load."
                )
        if self.allowable_force is not None:
            record.check("impact_force", self.allowable_force, "kN")
        return FlowImpact(self, area, force, pressure)
