"""The figures of the `aashto-flexible` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display.style import BLUE, GREY, new_figure
from ...theory.road_test import design, formulas
from .. import aashto
from .case import Flexible

TESTED_ASPHALT = 0.44  # the layer coefficient of the Road Test's asphalt


def flexible_sketch(record: Record[Flexible]) -> Figure:
    """The section, or with none the depth of asphalt alone that has the structural number required."""
    found = record.outcome
    layers = [
        (layer.thickness, aashto.layer_fill(i), f"$a$ = {layer.coefficient:g}, $m_d$ = {layer.drainage:g}")
        for i, layer in enumerate(found.layers)
    ]
    if not layers:
        depth = float(
            formulas.LEAST_LAYER.evaluate(SN_r=found.required, SN_a=0, a=TESTED_ASPHALT, m=1, D_1=formulas.INCH)
        )
        layers = [(depth, aashto.layer_fill(0), f"if all of asphalt with a = {TESTED_ASPHALT}")]
    return aashto.section_sketch(record, layers, "mm", f"Subgrade, $M_R$ = {record.text(found.values['M_R'], 'MPa')}")


def number_against_traffic(record: Record[Flexible]) -> Figure:
    found = record.outcome
    top = 1.35 * max(found.required, found.provided or 0, 1)
    numbers = np.linspace(0, top, 200)
    figure, axes = new_figure()
    for share, colour, line in ((0.5, GREY, "--"), (1, BLUE, "-"), (2, GREY, "-.")):
        modulus = share * found.values["M_R"]
        carried = design.flexible_axles(found.values | {"M_R": modulus}, numbers)
        axes.semilogx(carried, numbers, line, color=colour, label=f"$M_R$ = {record.text(modulus, 'MPa')}")
    aashto.mark_case(axes, found.axles, found.required, found.provided)
    axes.set(xlabel="Standard axles", ylabel="Structural number", ylim=(0, top))
    axes.set_xlim(found.axles / 100, found.axles * 30)
    figure.legend(loc="outside right upper")
    return figure
