"""The keys of an `aashto-flexible` case, and its working."""

from dataclasses import replace
from itertools import accumulate, takewhile
from typing import Annotated, NamedTuple

import pydantic

from ...core.errors import CaseError
from ...core.numbers import show, toward
from ...core.record import Record
from ...core.units import factor
from ...core.verdict import Cause
from ...inputs.fields import Measure
from ...inputs.model import Part
from ...theory.road_test import design, formulas
from ...theory.road_test.formulas import S
from ...theory.road_test.sources import GUIDE_MINIMA, GUIDE_RULES
from .. import aashto
from ..axles import design_count, recounted
from ..layers import MAX_LAYERS

STIFFEST = 40_000 * factor("psi", "MPa")  # the Guide sizes no layer over anything stiffer
BEST_BASE = 0.25  # a layer with a greater coefficient is taken to be asphalt
STIFFEST_BASE = 10_000.0  # MPa; a judgement. A granular layer's modulus in psi, read as MPa, lies above it
TESTED_MODULUS = 10 ** (8.07 / 2.32) * factor("psi", "MPa")  # where the equation's term for the soil vanishes


class Layer(Part):
    thickness: Annotated[float, Measure(S.D, usual=(15, 1500))]
    coefficient: Annotated[float, Measure(S.a, usual=(0.04, 0.6))]
    drainage: Annotated[float, Measure(S.m, usual=(0.4, 1.4))] = 1.0
    modulus: Annotated[float | None, Measure(S.M_R, usual=(20, 40_000))] = None


class Flexible(NamedTuple):
    """`values` are those that the design equation takes. Thicknesses are in mm."""

    values: dict[str, float]
    axles: float
    required: float
    provided: float | None
    layers: list[Layer]


class FlexibleCase(aashto.GuideCase):
    headline = ("required_structural_number",)
    never_checks = ("the least thickness of base", "frost heave and swelling", "rutting of the mix")

    standard_deviation: Annotated[float, Measure(S.S_0, usual=(0.35, 0.6), maximum=2)]
    subgrade_modulus: Annotated[
        float, Measure(replace(S.M_R, meaning="effective resilient modulus of the subgrade"), usual=(7, 276))
    ]
    layers: list[Layer] = pydantic.Field([], max_length=MAX_LAYERS)

    def work(self, record: Record) -> Flexible:
        axles = design_count(record, self, "design_axles", ("aashto-flexible",), aashto.STANDARD_AXLE)
        record.values.update(self.quantities(), D_1=formulas.INCH)
        self.begin(record, axles)
        aashto.doubt_if_generous(record, self, high=("subgrade_modulus",))
        values = {name: record.values[name] for name in ("Z", "S_0", "dp", "M_R")}
        if design.turning_number(values) > 0:
            record.doubt(
                Cause.RANGE,
                "With so small a loss of serviceability, the equation gives some stronger sections a shorter life. "
                "The structural number required is the one from which every greater one carries the traffic.",
            )
        record.section("Structural number required")
        required = _required(record, values, axles, "required_structural_number", "Structural number required")
        provided = self._section(record, values, axles, required) if self.layers else None
        aashto.describe_tests(
            record,
            axles,
            f"The term for the soil vanishes at {record.text(TESTED_MODULUS, 'MPa', 2)}, which stands for the test's "
            f"own; this subgrade is {show(self.subgrade_modulus / TESTED_MODULUS, 2)} times as stiff.",
        )
        return Flexible(values, axles, required, provided, self.layers)

    def _section(self, record: Record, values: dict[str, float], axles: float, required: float) -> float:
        record.section(
            "Structural number provided", r"A layer coefficient is per inch, and $h_{\mathrm{in}}$ is one inch."
        )
        shares = []
        for number, layer in enumerate(self.layers, 1):
            shares.append(record.apply(formulas.LAYER_NUMBER, title=f"Layer {number}", at=layer.quantities()))
            aashto.doubt_if_generous(record, layer, ("coefficient", "drainage"), prefix=f"layers.{number}.")
            _doubt_the_material(record, layer, number)
        if self.layers[0].drainage > 1:
            record.doubt(Cause.RANGE, "layers.1.drainage is above 1, but the Guide gives the surface no such credit.")
        above = [0.0, *accumulate(shares)]
        provided = record.values["SN"] = above[-1]
        record.note(f"Their sum is $\\mathit{{SN}}$ = {' + '.join(map(show, shares))} = {show(provided)}.")
        record.result("structural_number", S.SN, provided, "Structural number provided")
        record.require("required_structural_number", "Structural number", required, provided, "")
        self._surface(record, axles)
        supports = {"required_structural_number": (values, provided)}
        supports |= self._layer_by_layer(record, values, axles, above)
        if required > above[-2]:
            record.section("The lowest layer", "It makes up what the layers above it lack.")
        self._least(record, len(self.layers), required, above, "required_thickness")
        record.section("Life of this section", "This is the life of the whole section on its subgrade.")
        turn = design.turning_number(values)
        if provided < turn and design.flexible_axles(values, provided) > design.flexible_axles(values, turn):
            record.note("No life is given, because the equation gives a stronger section a shorter one.")
        else:
            allowable = aashto.life(record, formulas.FLEXIBLE, axles)
            fewest = min(float(design.flexible_axles(*pair)) for pair in supports.values())
            if fewest < allowable * (1 - 1e-9):
                record.note(f"The cover of a layer allows fewer: {show(toward(fewest, 'down'))} axles.")
        again = recounted(
            self, "design_axles", structural_number=provided, terminal_serviceability=self.terminal_serviceability
        )
        for name, (support, cover) in supports.items():
            if again is not None and design.flexible_axles(support, cover) < again and again > axles:
                reason = f"Counted for this section and serviceability, the traffic is {show(again)} axles: too many."
                record.doubt(Cause.BIAS, reason, name)
        return provided

    def _surface(self, record: Record, axles: float) -> None:
        """A structural number can be made of gravel alone, and the cover of a base is not always checked."""
        inches = next(least for most, least in formulas.LEAST_ASPHALT if axles <= most)
        given = sum(layer.thickness for layer in takewhile(lambda layer: layer.coefficient > BEST_BASE, self.layers))
        record.cite(GUIDE_MINIMA)
        finding = (
            f"For this traffic the Guide suggests at least {inches:g} in of asphalt. The top layers with a coefficient "
            f"above {BEST_BASE} are taken as asphalt, and come to {record.text(given, 'mm')}."
        )
        record.note(finding)
        if given < 25 * inches:  # so that 100 mm serves for 4 in
            record.doubt(Cause.RANGE, finding, "required_structural_number")

    def _layer_by_layer(
        self, record: Record, values: dict[str, float], axles: float, above: list[float]
    ) -> dict[str, tuple[dict[str, float], float]]:
        """By the name of each check made: the equation's values for that layer, and the structural number over it."""
        made = {}
        for number, layer in enumerate(self.layers[1:], 2):
            if layer.modulus is None:
                record.not_checked.append(f"the cover of layer {number} (no modulus)")
            elif layer.modulus > STIFFEST * (1 + 1e-9):
                record.cite(GUIDE_RULES)
                record.not_checked.append(f"the cover of layer {number} (the Guide's rule stops at 40,000 psi)")
            else:
                name, title = f"required_number_above_{number}", f"Structural number above layer {number}"
                support, cover = values | {"M_R": layer.modulus}, above[number - 1]
                record.section(
                    f"The cover of layer {number}",
                    f"The layer is treated as a subgrade of {record.text(layer.modulus, 'MPa')}. The layers above it "
                    f"provide {show(cover)}.",
                )
                needed = _required(record, support, axles, name, f"Structural number required above layer {number}")
                record.require(name, title, needed, cover, "")
                self._least(record, number - 1, needed, above, f"required_thickness_{number - 1}")
                made[name] = support, cover
        return made

    def _least(self, record: Record, number: int, needed: float, above: list[float], name: str) -> None:
        """The least thickness of one layer, with those above it as given."""
        title = f"Least thickness of layer {number}"
        if needed > above[number - 1]:
            at = self.layers[number - 1].quantities() | {"SN_r": needed, "SN_a": above[number - 1]}
            record.apply(formulas.LEAST_LAYER, name, title, at)
        else:
            record.result(name, S.D_r, 0.0, title)

    def not_checked(self) -> list[str]:
        return [*([] if self.layers else ["a section (no layers)"]), *super().not_checked()]


def _doubt_the_material(record: Record, layer: Layer, number: int) -> None:
    """The coefficient earns the structural number and the modulus sets the cover, so they must be of one material."""
    if layer.modulus is None:
        return
    pair = (
        f"layers.{number}: a coefficient of {layer.coefficient:g} and a modulus of {record.text(layer.modulus, 'MPa')}"
    )
    if layer.coefficient > BEST_BASE and layer.modulus <= STIFFEST:
        record.doubt(Cause.CONTRADICTION, f"{pair} disagree: the first is that of asphalt, the second of loose stone.")
    if number > 1 and layer.coefficient <= BEST_BASE and layer.modulus >= STIFFEST_BASE:
        record.doubt(Cause.UNIT, f"{pair} are unusual together, and leave its cover unchecked. Was psi meant?")


def _required(record: Record, values: dict[str, float], axles: float, name: str, title: str) -> float:
    number = design.required_number(values, axles)
    if number is None:
        raise CaseError(aashto.too_much_traffic(record, axles, f"a structural number of {design.GREATEST_NUMBER:g}"))
    record.result(name, S.SN_r, number, title)
    if number == 0:
        record.warnings.append(f"{title}: the traffic is so light that the equation asks for none.")
    rounded = toward(number, "up")
    record.note(
        f"The search for the least structural number that carries the traffic gives {show(rounded)}, rounded up. "
        "Putting it back:"
    )
    aashto.put_back(record, formulas.FLEXIBLE, SN=rounded, M_R=values["M_R"])
    return number
