"""The keys of a `ta` case, and its working."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple

import pydantic

from ...core.errors import CaseError
from ...core.numbers import brief, show
from ...core.record import Record
from ...core.verdict import Cause
from ...inputs.fields import Choice, Measure
from ...inputs.model import Case, Part
from ...inputs.pure import InPerCent
from ...theory.road_test import formulas
from ...theory.road_test.formulas import CBR_STEPS, CLASSES, TA_CONSTANTS, S
from .. import aashto
from ..axles import DESIGN_WHEELS, design_count
from ..layers import MAX_LAYERS
from .subgrade import USUAL_CBR, Place, from_tests

ROLES = ("surface", "binder", "bituminous-base", "base", "subbase")  # from the top down
SURFACING = ROLES[:2]
STANDARD_AXLE = 98.0  # kN; two wheels of 49 kN
LEAST_CBR = 3
THINNEST_BASE = 5.0  # cm
GREATEST_TA = 150.0  # cm


class Layer(Part):
    thickness: Annotated[float, Measure(S.h, usual=(2, 150))]
    coefficient: Annotated[float, Measure(S.a, usual=(0.1, 1))]
    role: Annotated[str | None, Choice("what the layer is", ROLES)] = None


class Equivalent(NamedTuple):
    """Thicknesses are in cm."""

    wheels: float
    cbr: float
    constant: float
    required: float
    target: float
    provided: float | None
    layers: list[Layer]


class TaCase(Case):
    headline = ("target_ta",)
    never_checks = ("the least thickness of base and subbase", "frost", "rutting of the mix")

    design_wheels: Annotated[float | str | None, replace(DESIGN_WHEELS, maximum=None)] = None
    traffic_class: Annotated[str | None, Choice("class of traffic", tuple(CLASSES))] = None
    design_cbr: Annotated[float | None, InPerCent(S.CBR, usual=USUAL_CBR)] = None
    cbr_tests: list[Place] = pydantic.Field([], max_length=200)
    reliability: Annotated[float, aashto.Reliability(levels=tuple(TA_CONSTANTS))]
    layers: list[Layer] = pydantic.Field([], max_length=MAX_LAYERS)

    def conflicts(self) -> Iterator[str]:
        if self.traffic_class is None:
            yield from self.needed("traffic_class is not given", "design_wheels")
        yield from self.one_of("design_cbr", "cbr_tests")
        if self.design_cbr is None and "cbr_tests" in self.model_fields_set and len(self.cbr_tests) < 2:
            yield "cbr_tests: a standard deviation needs at least two tests. Give more, or give design_cbr"
        roles = [ROLES.index(layer.role) for layer in self.layers if layer.role]
        for number, layer in enumerate(self.layers if roles else (), 1):
            yield from (f"layers.{number}.{fault}" for fault in layer.needed("another layer has one", "role"))
        if roles and len(roles) == len(self.layers) and (roles[0] or roles != sorted(roles)):
            yield f"layers: their roles must start with surface and run down in the order {', '.join(ROLES)}"

    def work(self, record: Record) -> Equivalent:
        wheels = self._wheels(record)
        cbr = self.design_cbr or from_tests(record, self.cbr_tests)
        record.result("design_cbr", S.CBR, cbr, "Design CBR")
        if cbr < LEAST_CBR:
            record.doubt(
                Cause.RANGE, f"The design CBR is below {LEAST_CBR}, where the subgrade is to be improved first."
            )
        if cbr > CBR_STEPS[-1]:
            record.doubt(Cause.RANGE, f"The design CBR is above {CBR_STEPS[-1]}, the greatest that is usually taken.")
        constant = TA_CONSTANTS[self.reliability]
        record.values.update(N=wheels, CBR=cbr, c=constant)
        record.section(
            "Equivalent thickness required", f"For a reliability of {self.reliability:.0%} the constant is {constant}."
        )
        required = record.apply(formulas.REQUIRED_TA, "required_ta")
        if required > GREATEST_TA:
            raise CaseError(
                f"design_wheels: no thickness can carry {show(wheels)} wheels on a CBR of {cbr:g}: they need more than "
                f"{GREATEST_TA:g} cm of solid asphalt. Check the traffic and the CBR"
            )
        target = record.values["T_t"] = _target(required)
        record.note(f"The target is the next whole centimetre: $T_t$ = {record.text(target, 'cm')}.")
        record.result("target_ta", S.T_t, target)
        provided = self._section(record, target) if self.layers else None
        if self.traffic_class and self.layers and self.layers[0].role:
            self._surface(record, self.traffic_class, wheels)
        else:
            record.not_checked.append("the least surface thickness (it needs traffic_class and each layer's role)")
        _describe_tests(record, wheels, cbr)
        return Equivalent(wheels, cbr, constant, required, target, provided, self.layers)

    def _wheels(self, record: Record) -> float:
        if self.design_wheels is not None:
            wheels = design_count(record, self, "design_wheels", ("fourth-power",), STANDARD_AXLE)
        else:
            wheels = float(CLASSES[str(self.traffic_class)][0])
            record.section("Traffic", f"Class {self.traffic_class} carries {wheels:,.0f} wheels in ten years.")
            record.not_checked.append("a life beyond ten years (no design_wheels)")
        record.result("design_wheels", S.N, wheels)
        return wheels

    def _section(self, record: Record, target: float) -> float:
        record.section("Equivalent thickness provided")
        shares = []
        for number, layer in enumerate(self.layers, 1):
            shares.append(record.apply(formulas.LAYER_TA, title=f"Layer {number}", at=layer.quantities()))
            aashto.doubt_if_generous(record, layer, ("coefficient",), prefix=f"layers.{number}.")
        self._doubt_the_roles(record)
        provided = round(sum(shares), 9)
        record.note(f"Their sum is $T_A$ = {' + '.join(map(brief, shares))} = {record.text(provided, 'cm')}.")
        record.result("ta", S.T_A, provided, "Equivalent thickness provided")
        record.require("target_ta", "Equivalent thickness", target, provided, "cm")
        above = sum(shares[:-1])
        if above < target:
            at = {"T_a": above, "a": self.layers[-1].coefficient}
            record.apply(formulas.LEAST_TA_LAYER, "required_thickness", at=at)
        else:
            record.result("required_thickness", S.h_r, 0.0, formulas.LEAST_TA_LAYER.title)
        record.section("Life of this section", "A target is a whole number of centimetres, so only those count.")
        record.apply(formulas.ALLOWABLE_WHEELS, "allowable_wheels", at={"T_w": float(math.floor(provided))})
        if self.traffic_class:
            wheels = CLASSES[self.traffic_class][0]
            if target <= provided < _target(float(formulas.REQUIRED_TA.evaluate(record.values, N=wheels))):
                reason = (
                    f"The section would fail under the {wheels:,} wheels of ten years in class {self.traffic_class}."
                )
                record.doubt(Cause.CONTRADICTION, reason, "target_ta")
        return provided

    def _doubt_the_roles(self, record: Record) -> None:
        """A coefficient that is too good for the layer's role flatters the sum."""
        best_base = max((layer.coefficient for layer in self.layers if layer.role in ROLES[2:4]), default=math.inf)
        for number, layer in enumerate(self.layers, 1):
            if layer.role in ROLES[3:] and layer.coefficient >= 1:
                fault = f"is that of hot-mix asphalt, but the layer's role is {layer.role}"
            elif layer.role == "subbase" and layer.coefficient > best_base:
                fault = "is above that of the base, but the layer is a subbase"
            else:
                continue
            record.doubt(Cause.CONTRADICTION, f"layers.{number}.coefficient: {fault}.", "target_ta")

    def _surface(self, record: Record, name: str, wheels: float) -> None:
        surfacing = [layer for layer in self.layers if layer.role in SURFACING]
        given = sum(layer.thickness for layer in surfacing)
        base = sum(layer.thickness for layer in self.layers if layer.role == "bituminous-base")
        column = 2 if base else 1
        least = float(CLASSES[name][column])
        record.section(
            "Least surface thickness",
            f"In class {name}{', over a bituminous base' if base else ''}, surface and binder together need "
            f"{record.text(least, 'cm')}. They have {record.text(given, 'cm')}.",
        )
        record.result("least_surface_thickness", S.h_s, least)
        record.require("least_surface_thickness", "Surface and binder", least, given, "cm")
        # Each class carries over four times the last, so no usual life explains the wheels of a higher one.
        higher = max((row[column] for row in CLASSES.values() if row[0] <= wheels), default=0)
        reasons = {
            f"The design wheels are those of a class above {name}, which needs a thicker surface.": (
                least <= given < higher
            ),
            "A surface or binder course has a coefficient below 1, so it is not hot-mix asphalt.": any(
                layer.coefficient < 1 for layer in surfacing
            ),
            f"The surface passes only by the relief for a bituminous base, and that is under {THINNEST_BASE:g} cm.": (
                0 < base < THINNEST_BASE and least <= given < CLASSES[name][1]
            ),
        }
        for reason, holds in reasons.items():
            if holds:
                record.doubt(Cause.CONTRADICTION, reason, "least_surface_thickness")

    def not_checked(self) -> list[str]:
        return [*([] if self.layers else ["a section (no layers)"]), *super().not_checked()]


def _target(required: float) -> float:
    return float(max(1, math.ceil(round(required, 9))))


def _describe_tests(record: Record, wheels: float, cbr: float) -> None:
    heaviest = CLASSES["N7"][0]
    record.section(
        "The tests behind the formula",
        "The formula is empirical. It is commonly traced to the AASHO Road Test of 1958 to 1960 and to experience on "
        "Japanese roads, but that history is unconfirmed here, and the range of its data is unknown. The standard "
        "itself was not read: its formula and tables are taken at second hand.",
        f"This case has {show(wheels / heaviest, 2)} times the ten-year traffic of the heaviest class, N7, and a CBR "
        f"of {cbr:g}, where design values run from {LEAST_CBR} to {CBR_STEPS[-1]}.",
    )
