"""A stack of layers as a case gives it, and as a report draws it."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Annotated

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from ..core.record import Record
from ..display import sketch
from ..display.style import SOIL, new_figure
from ..inputs.fields import Measure
from ..inputs.model import Part
from ..solvers.layered import solver
from ..solvers.layered.transfer import Structure
from ..theory.layered.formulas import S
from ..theory.sources import BURMISTER

MAX_LAYERS = 20
STIFFEST_SOIL, SOFTEST_BOUND = 150, 1000  # MPa. These are judgements: a granular base lies between the two.
THICKNESS = Measure(S.h, usual=(5, 100_000), minimum=0.1, maximum=1e7)
MODULUS = Measure(S.E, usual=(1, 250_000), minimum=1e-3, maximum=1e7)
POISSON = Measure(S.nu, minimum=0, maximum=0.5)
SLIP = Measure(S.slip, minimum=0, maximum=1)

SLIP_MEANING = (
    r"A slip ratio $\alpha_s$ is taken as a shear compliance of $\frac{\alpha_s}{1 - \alpha_s}\,r\sum"
    r"\frac{1 + \mu}{E}$, summed over the two layers, where $r$ is the mean contact radius. "
    "Other programs may define it otherwise."
)


class Stratum(Part):
    """A layer that is bonded to the one below."""

    thickness: Annotated[float | None, THICKNESS] = None
    poisson: Annotated[float, POISSON]

    def compliance(self, radius: float, moduli: ArrayLike, ratios: ArrayLike) -> float:
        """The slip per unit shear stress under this layer. `moduli` and `ratios` are its own and the next one's."""
        return 0.0


class Course(Stratum):
    """A layer of a pavement, with the interface under it."""

    slip: Annotated[float | None, SLIP] = None
    interface_stiffness: Annotated[float | None, Measure(S.k_s, minimum=0)] = None

    @property
    def spring_compliance(self) -> float:
        """That of `interface_stiffness`, which unlike a slip ratio's does not follow the moduli."""
        if self.interface_stiffness is None:
            return 0.0
        return 1 / self.interface_stiffness if self.interface_stiffness else np.inf

    def compliance(self, radius: float, moduli: ArrayLike, ratios: ArrayLike) -> float:
        return self.spring_compliance + solver.slip_compliance(self.slip or 0, radius, moduli, ratios)


class Soil(Stratum):
    modulus: Annotated[float, MODULUS]


class Layer(Course):
    modulus: Annotated[float, MODULUS]


def stack_conflicts(layers: Sequence[Stratum]) -> Iterator[str]:
    for number, layer in enumerate(layers, 1):
        interface = [key for key in ("slip", "interface_stiffness") if key in layer.model_fields_set]
        if number == len(layers):
            faults = layer.unused("the last layer goes down for ever", "thickness", *interface)
        else:
            faults = chain(
                layer.needed("only the last layer has none", "thickness"), layer.unused("slip is given", *interface[1:])
            )
        yield from (f"layers.{number}.{fault}" for fault in faults)


def structure_of(layers: Sequence[Stratum], moduli: Sequence[float] | np.ndarray, radius: float) -> Structure:
    """The stack as the solver takes it. `radius` is that of the load, on which a slip ratio depends."""
    ratios, finite = [layer.poisson for layer in layers], layers[:-1]
    compliance = [layer.compliance(radius, moduli[i : i + 2], ratios[i : i + 2]) for i, layer in enumerate(finite)]
    return solver.layers([layer.thickness or 0 for layer in finite], moduli, ratios, compliance)


def describe_method(record: Record, layers: Sequence[Course]) -> None:
    record.cite(BURMISTER)
    record.section(
        "Method",
        "Burmister's equations for elastic layers are solved by Hankel transform. The top layer's half-space part "
        "is in closed form and the rest is integrated numerically, to about one part in a million of the contact "
        "pressure. An interface is bonded unless its layer gives a slip ratio or a stiffness.",
    )
    if any(0 < (layer.slip or 0) < 1 for layer in layers):
        record.note(SLIP_MEANING)


_FILLS = ("#b9bdc4", "#e6d9b8", SOIL, "#dccfa9")


def draw_layers(axes: Axes, record: Record, structure: Structure, left: float, right: float) -> np.ndarray:
    """Layers from 0 down to −1, with the thick ones squeezed. Returns the height of each boundary."""
    heights = np.clip(np.sqrt(structure.thickness / structure.thickness.max(initial=0)), 0.45, 1)
    levels = -np.cumsum([0, *heights, 0.8]) / (heights.sum() + 0.8)
    axes.set_axis_off()
    for i, (modulus, poisson) in enumerate(zip(structure.modulus, structure.poisson, strict=True)):
        fill = _FILLS[0] if modulus > 1000 else _FILLS[1 + i % 3]
        sketch.block(axes, (left, levels[i + 1]), right - left, levels[i] - levels[i + 1], fill)
        size = record.text(structure.thickness[i], "mm") if i < len(heights) else "unlimited"
        sliding = ", slips" if i < len(heights) and structure.compliance[i] else ""
        text = f"{i + 1}: {size}, E = {record.text(modulus, 'MPa')}, μ = {poisson:g}{sliding}"
        sketch.label(axes, (right, (levels[i] + levels[i + 1]) / 2), text, "right")
    axes.set(xlim=(left - 0.01 * (right - left), right + 0.8 * (right - left)), ylim=(-1.02, 0.4))
    return levels


def section_figure(structure: Structure) -> tuple[Figure, Axes]:
    return new_figure(height=max(2.0, 0.28 * len(structure.modulus)))
