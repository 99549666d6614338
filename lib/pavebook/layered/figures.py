"""The figures of the layered, load-spread, settlement and deflectometer reports."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.record import Record
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREEN, GREY, INK, RED, SOIL, legend_below, new_figure
from ..solvers.layered import solver
from ..solvers.layered.transfer import Structure
from ..theory.layered import footing, spread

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
        text = f"{i + 1}: {size}, E = {record.text(modulus, 'MPa')}, ν = {poisson:g}{sliding}"
        sketch.label(axes, (right, (levels[i] + levels[i + 1]) / 2), text, "right")
    axes.set(xlim=(left - 0.01 * (right - left), right + 0.8 * (right - left)), ylim=(-1.02, 0.4))
    return levels


def _section(structure: Structure) -> tuple[Figure, Axes]:
    return new_figure(height=max(2.0, 0.28 * len(structure.modulus)))


def layered_sketch(record: Record) -> Figure:
    structure, wheels = record.details["structure"], record.details["wheels"]
    figure, axes = _section(structure)
    margin = 3 * wheels[:, 3].max()
    levels = draw_layers(axes, record, structure, wheels[:, 0].min() - margin, wheels[:, 0].max() + margin)
    for x, radius in np.unique(wheels[:, [0, 3]], axis=0):
        sketch.pressure(axes, x - radius, x + radius, 0, 0.2, 4)
    total = f"{len(wheels)} wheel{'s' * (len(wheels) > 1)}, {record.text(wheels[:, 2].sum(), 'N')} in all"
    sketch.label(axes, (wheels[:, 0].mean(), 0.2), total, colour=RED)
    for found, name, side in zip(record.details.get("critical", ()), "tc", ("above", "below"), strict=False):
        point = found.x, float(np.interp(found.z, structure.tops, levels[:-1]))
        axes.plot(*point, "o", color=BLUE, ms=4)
        sketch.label(axes, point, rf"$\varepsilon_{name}$", side, BLUE)
    return figure


def depth_profiles(record: Record) -> Figure:
    structure, wheels = record.details["structure"], record.details["wheels"]
    under = record.details.get("critical", [record.details["peak"]])[0]
    radius = wheels[:, 3].max()
    deepest = max(min(1.6 * structure.tops[-1], 12 * radius), 4 * radius)
    bounds = [*structure.tops[structure.tops < deepest], deepest]
    z = np.concatenate([np.linspace(top, base, 40) for top, base in pairwise(bounds)])
    found = solver.solve(structure, wheels, under.x, under.y, z, np.arange(len(z)) % 40 == 0)
    figure, (stress, strain, deflection) = new_figure(3, height=3.0, sharey=True)
    depth = record.scaled(z, "mm")
    for row, name in enumerate(("xx", "yy", "zz")):
        stress.plot(record.scaled(found.stress[row], "MPa"), depth, label=name)
        strain.plot(1e6 * found.strain[row], depth)
    deflection.plot(record.scaled(found.deflection, "mm"), depth, color=INK)
    names = (record.label("Stress", "MPa"), "Strain (millionths)", record.label("Deflection", "mm"))
    for axes, name in zip((stress, strain, deflection), names, strict=True):
        axes.set(xlabel=name, ylim=(depth[-1], 0))
        for top in bounds[1:-1]:
            axes.axhline(record.scaled(top, "mm"), color=GREY, lw=0.6, ls="--")
    stress.set_ylabel(record.label("Depth", "mm"))
    legend_below(figure)
    return figure


def deflection_bowl(record: Record) -> Figure:
    structure, wheels, peak = (record.details[name] for name in ("structure", "wheels", "peak"))
    reach = np.ptp(wheels[:, :2], axis=0).max() + 15 * wheels[:, 3].max()
    offset = np.linspace(-reach, reach, 241)
    figure, axes = new_figure(height=2.3)
    for name, x, y in (("x", peak.x + offset, peak.y), ("y", peak.x, peak.y + offset)):
        bowl = solver.solve(structure, wheels, x, y).deflection
        axes.plot(
            record.scaled(offset, "mm"), record.scaled(bowl, "mm"), "-" if name == "x" else "--", label=f"Along {name}"
        )
    axes.set(xlabel=record.label("Distance from the peak", "mm"), ylabel=record.label("Deflection", "mm"))
    axes.set_ylim(axes.get_ylim()[1], 0)
    legend_below(figure)
    return figure


def spread_sketch(record: Record) -> Figure:
    values, (edges, pressure) = record.values, record.details["rings"]
    figure, (slab, base) = new_figure(1, 2, height=2.9, sharex=True, height_ratios=[1, 1.7])
    end, radius = record.scaled([edges[-1], values["a"]], "mm")
    slab.set_axis_off()
    sketch.block(slab, (-1.1 * end, -1), 2.2 * end, 1, CONCRETE)
    sketch.pressure(slab, -radius, radius, 0, 1, 3)
    sketch.label(
        slab, (0, 1), f"P = {record.text(values['P'], 'N')} on a = {record.text(values['a'], 'mm')}", colour=RED
    )
    about = f"h = {record.text(values['h'], 'mm')}, E = {record.text(values['E'], 'MPa')}"
    sketch.label(slab, (0, -0.5), f"{about}, on a base of {record.text(values['E_s'], 'MPa')}", "on")
    slab.set_ylim(-1.05, 1.8)
    steps = record.scaled(1000 * np.concatenate([pressure[::-1], pressure]), "kPa")
    base.stairs(
        steps, record.scaled(np.concatenate([-edges[:0:-1], edges]), "mm"), fill=True, color=SOIL, label="Ring loads"
    )
    x = np.linspace(-1.1, 1.1, 161) * edges[-1]
    base.plot(
        record.scaled(x, "mm"), record.scaled(1000 * spread.base_pressure(values, x), "kPa"), label="Layered theory"
    )
    base.set(
        xlabel=record.label("Distance", "mm"), ylabel=record.label("Pressure", "kPa"), xlim=(-1.1 * end, 1.1 * end)
    )
    base.invert_yaxis()
    base.legend(loc="lower right")
    return figure


def share_curve(record: Record) -> Figure:
    figure, axes = new_figure(height=2.3)
    multiples = np.linspace(0, 4, 41)
    axes.plot(multiples, 100 * spread.share_within(record.values, multiples * record.values["l_s"]))
    for multiple, share in enumerate(record.value_of("reaction_share", ""), 1):
        axes.plot(multiple, 100 * share, "o", color=RED)
        sketch.label(axes, (multiple, 100 * share), f"{100 * share:.1f}%")
    axes.set(xlabel="Radius over $l_s$", ylabel="Share of the load (%)", xlim=(0, 4), ylim=(0, 115))
    return figure


def settlement_sketch(record: Record) -> Figure:
    base, whole = record.details["footing"], record.details["whole"]
    figure, axes = _section(whole)
    levels = draw_layers(axes, record, whole, -1, 1)
    depth = record.values["D_f"]
    level = float(np.interp(depth, [*whole.tops, whole.tops[-1] + 2 * depth + 1], levels))
    sketch.block(axes, (-0.35, level), 0.7, 0.03 - level, "white")
    sketch.pressure(axes, -0.33, 0.33, level, 0.18 - level)
    size = " × ".join(record.text(side, "mm") for side in base[1:] if side) + " circle" * (not base.length)
    sketch.label(axes, (0, 0.18), f"q = {record.text(1000 * base.pressure, 'kPa')} on {size}", colour=RED)
    if depth:
        sketch.dimension(axes, (-0.42, level), (-0.42, 0), record.text(depth, "mm"), "left")
    return figure


def draw_settlement(axes: Axes, base: footing.Footing, ground: Structure, across: float = 1, down: float = 1) -> None:
    """Settlement against depth, as in Hirai's figures 6 and 8. `across` and `down` scale the axes."""
    deepest = 1.5 * max(ground.tops[-1], base.width)
    z = np.union1d(np.linspace(0, deepest, 31)[:-1] + deepest / 97, ground.tops)
    layer = np.searchsorted(ground.tops, z, "right") - 1
    # Cut into slices, the same ground gives each formula's settlement at every depth.
    sliced = solver.layers(np.diff(z), ground.modulus[layer], ground.poisson[layer])
    axes.plot(across * footing.exact(base, ground, z), down * z, color=INK, label="Layered theory")
    for method, name, colour in ((footing.guideline, "Guideline", RED), (footing.modified, "Modified", GREEN)):
        settled = np.cumsum(method(base, sliced).shortening[::-1])[::-1]
        axes.plot(across * settled, down * z, "--", color=colour, label=name)
    for top in ground.tops[1:]:
        axes.axhline(down * top, color=GREY, lw=0.6)
    axes.set(ylim=(down * z[-1], 0), xlim=(0, None))


def settlement_profile(record: Record) -> Figure:
    figure, axes = new_figure()
    scale = float(record.scaled(1, "mm"))
    draw_settlement(axes, record.details["footing"], record.details["ground"], scale, scale)
    axes.set(xlabel=record.label("Settlement", "mm"), ylabel=record.label("Depth below the footing", "mm"))
    legend_below(figure)
    return figure


def fwd_sketch(record: Record) -> Figure:
    structure, (offsets, _), radius = record.details["structure"], record.details["readings"], record.values["a"]
    figure, axes = _section(structure)
    draw_layers(axes, record, structure, -2 * radius, offsets.max() + 2 * radius)
    sketch.pressure(axes, -radius, radius, 0, 0.22, 4)
    axes.plot(offsets, 0 * offsets + 0.04, "v", color=BLUE, ms=5)
    sketch.label(axes, (0, 0.22), "plate", colour=RED)
    sketch.label(axes, (offsets.max(), 0.08), record.text(offsets.max(), "mm"), colour=BLUE)
    return figure


def fitted_basin(record: Record) -> Figure:
    basin, best, (offsets, measured) = (record.details[name] for name in ("basin", "fit", "readings"))
    figure, (bowl, effect) = new_figure(2, height=3.0)
    x = np.linspace(0, 1.1 * max(offsets.max(), record.values["a"]), 100)
    fitted, along = basin(best.moduli, x), record.scaled(x, "mm")
    bowl.plot(along, record.scaled(fitted, "mm"), color=INK, label="Fitted")
    bowl.plot(
        record.scaled(offsets, "mm"), record.scaled(measured, "mm"), "o", color=INK, mfc="white", label="Measured"
    )
    for number, step in enumerate(np.eye(len(best.moduli)), 1):
        effect.plot(along, 100 * (1 - basin(best.moduli * (1 + 0.01 * step), x) / fitted), label=f"Layer {number}")
    bowl.set(xlabel=record.label("Offset", "mm"), ylabel=record.label("Deflection", "mm"), ylim=(bowl.get_ylim()[1], 0))
    effect.set(
        xlabel=record.label("Offset", "mm"), ylabel="Fall in deflection (%)", title="Effect of 1% on each modulus"
    )
    legend_below(figure, 5)
    return figure
