"""The figures of the `earth-pressure` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, PALE_RED, RED, SOIL, legend_below, new_figure
from ...solvers import wedge


def _trials(record: Record) -> tuple[np.ndarray, np.ndarray]:
    return wedge.trials(*(record.values[name] for name in ("phi", "delta", "theta", "beta", "psi")))


def _critical_plane(record: Record) -> float:
    planes, found = _trials(record)
    return float(np.pi / 4 + record.values["phi"] / 2 if record.values["c"] else planes[found.argmax()])


def pressure_sketch(record: Record) -> Figure:
    v, plane = record.values, _critical_plane(record)
    height, slope, top = v["H"], np.tan(v["beta"]), -v["H"] * np.tan(v["theta"])
    figure, (section, diagram) = new_figure(2, height=2.7, width_ratios=[1.5, 1])
    sketch.drawing(section, f"The worst plane rises at {np.degrees(plane):.1f}°")
    reach = min((height - top * slope) / (np.tan(plane) - slope), 2 * height)
    far, front = max(1.15 * reach, 0.9 * height), min(top, 0) - 0.1 * height
    surface = [height + (x - top) * slope for x in (reach, far)]
    section.fill([0, top, far, far], [0, height, surface[1], min(0, surface[1])], color=SOIL, lw=0)
    corners = [0, top, reach, reach], [0, height, surface[0], reach * np.tan(plane)]
    section.fill(*corners, facecolor=PALE_RED, edgecolor=INK, lw=0.6)
    section.fill([0, top, top - 0.1 * height, front], [0, height, height, 0], facecolor=CONCRETE, edgecolor=INK, lw=0.8)
    sketch.dimension(
        section, (front - 0.1 * height, 0), (front - 0.1 * height, height), record.text(height, "m"), "left"
    )
    if v["q"]:
        for x in np.linspace(top, far, 9):
            level = height + (x - top) * slope
            sketch.arrow(section, (x, level + 0.08 * height), (x, level))
        sketch.label(section, ((top + far) / 2, max(height, surface[1]) + 0.08 * height), record.text(v["q"], "kPa"))
    if v["P_a"]:
        head, lean = np.array([top * v["y_a"] / height, v["y_a"]]), v["delta"] + v["theta"]
        tail = head + 0.35 * height * np.array([np.cos(lean), np.sin(lean)])
        sketch.arrow(section, tuple(tail), tuple(head), width=1.8)
        sketch.label(section, tuple(tail), record.text(v["P_a"], "kN/m"), "right", RED)
    section.set(xlim=(front - 0.35 * height, far), ylim=(min(0, surface[1]), max(height, surface[1]) + 0.2 * height))
    depth = np.linspace(0, height, 200)
    active = (1 - v["k_v"]) * v["K_a"] * (v["gamma"] * depth + v["q_e"]) - 2 * v["c"] * np.sqrt(v["K_a"])
    down, across = record.scaled(depth, "m"), record.scaled(np.maximum(active, 0), "kPa")
    diagram.fill_betweenx(down, across, color=RED, alpha=0.15, lw=0)
    diagram.plot(across, down, color=RED, label="Active")
    if "K_0" in v:
        diagram.plot(record.scaled(v["K_0"] * (v["gamma"] * depth + v["q"]), "kPa"), down, color=BLUE, label="At rest")
    diagram.set(xlabel=record.label("Pressure", "kPa"), ylabel=record.label("Depth", "m"), xlim=(0, None))
    diagram.set(ylim=(down[-1], 0))
    diagram.legend(loc="upper right")
    return figure


def trial_wedges(record: Record) -> Figure:
    v, (planes, found) = record.values, _trials(record)
    force = (1 - v["k_v"]) * found * (v["gamma"] * v["H"] ** 2 / 2 + v["q_e"] * v["H"])
    if v["c"]:
        # Only the soil below the crack bears on the wall, with the cracked soil as its surcharge.
        intact = v["H"] - v["z_c"]
        force = found * intact * (v["gamma"] * (intact / 2 + v["z_c"]) + v["q"])
        force -= v["c"] * intact * np.cos(v["phi"]) / (np.sin(planes) * np.cos(planes - v["phi"]))
    figure, axes = new_figure(height=2.4)
    axes.plot(np.degrees(planes), record.scaled(np.maximum(force, 0), "kN/m"), color=GREY, label="Trial wedges")
    axes.plot(np.degrees(_critical_plane(record)), record.scaled(v["P_a"], "kN/m"), "o", color=RED, label="The formula")
    axes.set(xlabel="Slope of the slip plane (°)", ylabel=record.label("Force on the wall", "kN/m"))
    legend_below(figure)
    return figure
