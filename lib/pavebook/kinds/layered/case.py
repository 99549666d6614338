"""The keys of a `layered` case, and its working."""

from collections.abc import Callable, Iterator
from typing import Annotated, NamedTuple

import numpy as np
import pydantic

from ...core.record import Record
from ...core.symbols import Variable
from ...display.markdown import columns
from ...inputs.fields import Choice, Count, Measure
from ...inputs.model import Case, Part
from ...solvers.layered.solver import Response, solve
from ...solvers.search import climb
from ...theory.layered.formulas import S
from ..layers import MAX_LAYERS, MODULUS, Course, describe_method, stack_conflicts, structure_of
from ..wheels import MAX_WHEELS, Wheel, X, Y, as_rows, overlap_warnings

MAX_POINTS = 20_000
SOFTEST_SURFACING = 50  # MPa
COMPONENTS = ("xx", "yy", "zz", "xy", "xz", "yz")
STRAINS = (1e-6, 0.01)


class Layer(Course):
    modulus: Annotated[float, MODULUS]


class Point(Part):
    x: Annotated[float, X] = 0.0
    y: Annotated[float, Y] = 0.0
    z: Annotated[float, Measure(S.z, minimum=0, maximum=1e7)] = 0.0
    side: Annotated[str | None, Choice("side of an interface; above unless given", ("above", "below"))] = None


class Critical(NamedTuple):
    what: str
    value: float
    x: float
    y: float
    z: float


class LayeredCase(Case):
    layers: list[Layer] = pydantic.Field(min_length=1, max_length=MAX_LAYERS)
    wheels: list[Wheel] = pydantic.Field(min_length=1, max_length=MAX_WHEELS)
    points: list[Point] = pydantic.Field(default=[], max_length=MAX_POINTS)
    bound_layers: Annotated[
        int, Count("number of bound layers, in which tensile strain is sought", 1, MAX_LAYERS - 1)
    ] = 1
    allowable_tensile_strain: Annotated[float | None, Measure(S.eps_ta, usual=STRAINS)] = None
    allowable_compressive_strain: Annotated[float | None, Measure(S.eps_ca, usual=STRAINS)] = None
    deflection_limit: Annotated[float | None, Measure(S.w_a, usual=(0.05, 50))] = None

    def conflicts(self) -> Iterator[str]:
        yield from stack_conflicts(self.layers)
        if len(self.layers) == 1:
            keys = ("bound_layers", "allowable_tensile_strain", "allowable_compressive_strain")
            yield from self.unused("one layer has no interface", *keys)
        elif self.bound_layers >= len(self.layers):
            yield f"bound_layers: is {self.bound_layers}, but only {len(self.layers) - 1} layer(s) lie above the last"

    def work(self, record: Record) -> None:
        if len(self.layers) > 1 and self.layers[0].modulus < min(SOFTEST_SURFACING, self.layers[1].modulus):
            record.warnings.append(
                "layers.1.modulus: is that of a soil, and less than the layer below; check its unit."
            )
        wheels = as_rows(self.wheels)
        structure = structure_of(self.layers, [layer.modulus for layer in self.layers], wheels[:, 3].mean())
        record.details |= {"structure": structure, "wheels": wheels}
        record.warnings += overlap_warnings(wheels)
        describe_method(record, self.layers)
        self._critical(record)
        if self.points:
            self._points(record)
        for name, limit, unit in (
            ("tensile_strain", self.allowable_tensile_strain, ""),
            ("compressive_strain", self.allowable_compressive_strain, ""),
            ("peak_deflection", self.deflection_limit, "mm"),
        ):
            if limit is not None:
                record.check(name, limit, unit)

    def _critical(self, record: Record) -> None:
        structure, wheels = record.details["structure"], record.details["wheels"]

        def peak(what: str, measure: Callable[[Response], np.ndarray], z: float, below: bool = False) -> Critical:
            value, (x, y) = climb(
                lambda at: measure(solve(structure, wheels, at[..., 0], at[..., 1], z, below)),
                wheels[:, :2],
                wheels[:, 3].max(),
            )
            return Critical(what, value, x, y, z)

        bowl = record.details["peak"] = peak("Deflection of the surface", lambda found: found.deflection, 0)
        record.result("peak_deflection", S.w, bowl.value, "Peak deflection of the surface")
        record.section(
            "Critical responses",
            f"Each level is searched in plan for its peak. The surface deflects most at $x$ = "
            f"{record.text(round(bowl.x), 'mm')}, $y$ = {record.text(round(bowl.y), 'mm')}.",
        )
        if len(self.layers) == 1:
            return
        tension = [
            peak(f"Horizontal tension, underside of layer {number}", _principal_horizontal, structure.tops[number])
            for number in range(1, self.bound_layers + 1)
        ]
        rutting = peak(
            "Vertical compression, top of the last layer", lambda found: -found.strain[2], structure.tops[-1], True
        )
        cracking = max(tension, key=lambda found: found.value)
        record.details["critical"] = cracking, rutting
        for name, variable, found in (("tensile_strain", S.eps_t, cracking), ("compressive_strain", S.eps_c, rutting)):
            record.result(name, variable, found.value, found.what)
            record.result(f"{name}_position", S.rho, [found.x, found.y, found.z], f"Position of the {variable.meaning}")
        what, value, *place = zip(*tension, rutting, strict=True)
        position = {f"${axis}$": (np.round(numbers), "mm") for axis, numbers in zip("xyz", place, strict=True)}
        record.note(columns(record, {"Strain": list(what), "Value (10⁻⁶)": (1e6 * np.array(value), ""), **position}))

    def _points(self, record: Record) -> None:
        x, y, z = np.array([(point.x, point.y, point.z) for point in self.points]).T
        below = [point.side == "below" for point in self.points]
        found = solve(record.details["structure"], record.details["wheels"], x, y, z, below)
        for name, values in zip(("displacement_x", "displacement_y", "deflection"), found.displacement, strict=True):
            record.result(
                name, Variable(f"u_{name[-1]}" if "_" in name else "w", name.replace("_", " along "), "mm"), values
            )
        for group, letter, unit, rows in (
            ("stress", "sigma", "MPa", found.stress),
            ("strain", "varepsilon", "", found.strain),
        ):
            for part, values in zip(COMPONENTS, rows, strict=True):
                symbol = "gamma" if group == "strain" and part[0] != part[1] else letter
                record.result(f"{group}_{part}", Variable(f"{symbol}_{part}", f"{group} {part}", unit), values)

        def listed(symbols: list[str], rows: np.ndarray, unit: str) -> str:
            cleared = np.where(np.abs(rows) < 1e-7 * np.abs(rows).max(), 0, rows)  # below the solver's accuracy
            return columns(
                record,
                {"Point": range(1, len(x) + 1)}
                | {f"${s}$": (row, unit) for s, row in zip(symbols, cleared, strict=True)},
            )

        record.section(
            "At the points",
            "Displacements, with $w$ positive downward:",
            listed(["u_x", "u_y", "w"], found.displacement, "mm"),
            "Stresses, with tension positive:",
            listed([rf"\sigma_{{{part}}}" for part in COMPONENTS], found.stress, "MPa"),
            "Strains in millionths. The last three are engineering shear strains:",
            listed(
                [rf"\{'varepsilon' if i < 3 else 'gamma'}_{{{part}}}" for i, part in enumerate(COMPONENTS)],
                1e6 * found.strain,
                "",
            ),
        )


def _principal_horizontal(found: Response) -> np.ndarray:
    xx, yy, _, xy = found.strain[:4]
    return np.asarray((xx + yy + np.hypot(xx - yy, xy)) / 2)
