"""The keys of a `settlement` case, and its working."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np
import pydantic

from ...core.record import Record
from ...core.verdict import Cause
from ...display.markdown import columns, percent_change
from ...inputs.fields import Measure
from ...inputs.model import Case
from ...solvers.layered import solver
from ...solvers.layered.transfer import Structure
from ...theory import sources
from ...theory.layered import footing, formulas
from ...theory.layered.formulas import S
from ..layers import MAX_LAYERS, Soil, stack_conflicts, structure_of

UNSAFE = 0.9  # a formula below this share of the exact settlement is warned of
SIZES = (200, 200_000)


class Foundation(NamedTuple):
    """In N and mm. `whole` is the ground from its surface, and `ground` the part of it below the footing."""

    footing: footing.Footing
    embedment: float
    whole: Structure
    ground: Structure


class SettlementCase(Case):
    never_checks = ("consolidation and creep", "bearing capacity", "differential settlement", "neighbouring footings")
    checks_if_given = (("settlement_limit", "settlement"),)

    pressure: Annotated[float, Measure(S.q, usual=(0.003, 5))]
    diameter: Annotated[float | None, Measure(S.d, usual=SIZES, maximum=1e7)] = None
    width: Annotated[float | None, Measure(S.B, usual=SIZES, maximum=1e7)] = None
    length: Annotated[float | None, Measure(S.L, usual=SIZES, maximum=1e7)] = None
    embedment: Annotated[float, Measure(S.D_f, usual=(50, 50_000), minimum=0)] = 0.0
    layers: list[Soil] = pydantic.Field(min_length=1, max_length=MAX_LAYERS)
    settlement_limit: Annotated[float | None, Measure(S.S_a, usual=(0.5, 500))] = None

    def conflicts(self) -> Iterator[str]:
        yield from stack_conflicts(self.layers)
        yield from self.one_of("diameter", "width")
        yield from self.unused("diameter is given", "length") if self.diameter else self.together("width", "length")

    def work(self, record: Record) -> Foundation:
        sides = sorted(size for size in (self.diameter, self.width, self.length) if size)
        base = footing.Footing(self.pressure, *sides)
        whole = structure_of(self.layers, [layer.modulus for layer in self.layers], base.width / 2)
        first = int(np.searchsorted(whole.tops[1:], self.embedment * (1 + 1e-12), "right"))
        ground = solver.layers(
            np.diff([self.embedment, *whole.tops[first + 1 :]]), whole.modulus[first:], whole.poisson[first:]
        )
        numbers = range(first + 1, len(self.layers) + 1)
        by_guideline = _guideline(record, base, ground, numbers)
        by_hirai = _modified(record, base, ground, numbers)
        exact = -np.diff([*footing.exact(base, ground, ground.tops), 0])
        record.cite(sources.BURMISTER)
        found = {"guideline": by_guideline, "modified": by_hirai, "exact": exact}
        record.section(
            "Against layered theory",
            "The exact value is Burmister's solution for the bonded layers under the footing. Each layer shortens by:",
            columns(
                record,
                {"Layer": [*numbers, "**Total**"]}
                | {name.title(): ([*parts, parts.sum()], "mm") for name, parts in found.items()},
            ),
        )
        for name, title in zip(found, ("guideline formula", "Hirai's modified formula", "layered theory"), strict=True):
            total = found[name].sum()
            record.result(f"settlement_{name}", S.S, total, f"Settlement, {title}")
            if name != "exact":
                record.note(f"The {name} formula differs from the exact value by {percent_change(total, exact.sum())}.")
            if total < UNSAFE * exact.sum():
                record.warnings.append(
                    f"The {name} formula is on the unsafe side: it gives {100 * total / exact.sum():.0f}% of the "
                    "settlement from layered theory."
                )
            if self.settlement_limit is not None and total > self.settlement_limit >= exact.sum():
                record.warnings.append(
                    f"The {name} formula gives {record.text(total, 'mm')}, which is above the limit. Layered theory "
                    "governs the check."
                )
        if self.settlement_limit is not None:
            record.check("settlement_exact", self.settlement_limit, "mm")
            if record.ok and np.diff(ground.modulus).max(initial=0) > 0:
                _doubt_the_edge(record, base, ground, self.settlement_limit)
        return Foundation(base, self.embedment, whole, ground)


def _doubt_the_edge(record: Record, base: footing.Footing, ground: Structure, limit: float) -> None:
    """A soft layer on a stiff one is confined under the centre, and squeezes out near the edge."""
    insets = np.geomspace(0.2, 1.6, 6) * ground.tops[1 + (ground.modulus[1:] / ground.modulus[:-1]).argmax()]
    found = {inset: footing.near_the_edge(base, ground, inset) for inset in insets if inset < base.width / 2}
    if max(found.values(), default=0) > limit:
        worst = max(found, key=found.__getitem__)
        record.doubt(
            Cause.ELSEWHERE,
            f"{record.text(worst, 'mm', 2)} in from the edge, the ground settles {record.text(found[worst], 'mm')}, "
            "which is above the limit.",
        )


def _guideline(record: Record, base: footing.Footing, ground: Structure, numbers: range) -> np.ndarray:
    record.cite(sources.GUIDELINE)
    record.section(
        "The guideline formula",
        "A layer shortens by $(K_{s,\\mathrm{top}} - K_{s,\\mathrm{base}})\\,qB/E$ (Hirai, eqs. 4 and 6). $K_s$ is the "
        "settlement "
        f"factor of a uniform half-space at a depth $z$ below the footing, with $n_z = 2z/B$ and $B$ = "
        f"{record.text(base.width, 'mm')}. For example:",
    )
    at = {"nu": ground.poisson[0], "n": 2 * ground.thickness[0] / base.width if len(numbers) > 1 else 1}
    if base.length:
        record.apply(formulas.RECTANGLE_FACTOR, at=at | {"m": base.length / base.width})
    else:
        record.apply(formulas.CIRCLE_FACTOR, at=at)
    return _tabulated(record, footing.guideline(base, ground), ground, numbers)


def _modified(record: Record, base: footing.Footing, ground: Structure, numbers: range) -> np.ndarray:
    record.section(
        "Hirai's modified formula",
        "The same sum (eq. 5), but each layer is first replaced by a thickness of the last layer's soil with the same "
        "bending stiffness, and $K_s$ takes the last layer's Poisson's ratio throughout.",
    )
    last = {"E_n": ground.modulus[-1], "nu_n": ground.poisson[-1]}
    for number, size, modulus, poisson in zip(numbers, *ground[:3], strict=False):
        at = last | {"H": size, "E_m": modulus, "nu_m": poisson}
        record.apply(formulas.EQUIVALENT_THICKNESS, title=f"Equivalent thickness of layer {number}", at=at)
    return _tabulated(record, footing.modified(base, ground), ground, numbers)


def _tabulated(record: Record, found: footing.Sum, ground: Structure, numbers: range) -> np.ndarray:
    contents = {
        "Layer": numbers,
        "$z$ at its top": (found.depths, "mm"),
        "$K_{s,\\mathrm{top}}$": (found.upper, ""),
        "$K_{s,\\mathrm{base}}$": (found.lower, ""),
        "$E$": (ground.modulus, "MPa"),
        "Shortening": (found.shortening, "mm"),
    }
    record.note(columns(record, contents))
    return found.shortening
