"""The sections of a `pca` report: fatigue, erosion, and the exact plate beside the fit."""

import math

import numpy as np

from ...core.numbers import show
from ...core.record import Record
from ...display.markdown import columns, table
from ...theory.axle_loads.formulas import DAMAGE
from ...theory.pca import exact
from ...theory.pca import formulas as f
from ...theory.pca.damage import Damage, Road, fatigue_life
from ...theory.pca.formulas import S

TYPES = {1: "single", 2: "tandem"}


def named(record: Record, road: Road, group: int) -> str:
    return f"the {TYPES[int(road.axles[group])]} axle of {record.text(road.loads[group], 'kN')}"


def worst_group(shares: np.ndarray, responses: np.ndarray) -> int:
    """The group that does most damage, or if none does any, the one nearest to it."""
    return int(np.argmax(shares if shares.any() else responses))


def fatigue(record: Record, road: Road, damage: Damage) -> None:
    group = worst_group(damage.fatigue, damage.stress)
    record.section(
        "Fatigue",
        "An axle at the edge, midway between joints, cracks the slab from below. The moment $M$ is that of a standard "
        f"load, 18 kip on each axle. The formulas are worked for {named(record, road, group)}, which matters most "
        "here, and the table repeats them for every group." + (" With a shoulder, $f_2 = 1$." if road.shoulder else ""),
    )
    axles = _load(record, road, group)
    record.apply(f.MOMENTS[axles, road.shoulder])
    record.apply(f.CONTACT_FACTOR)
    if not road.shoulder:
        record.apply(f.SUPPORT_FACTOR)
    record.apply(f.EQUIVALENT_STRESS)
    if record.apply(f.STRESS_RATIO) > f.ENDURANCE:
        record.apply(f.FATIGUE_LIFE)
        record.apply(DAMAGE, at={"n_i": road.counts[group], "N_i": damage.fatigue_life[group]})
    record.note(
        f"Repetitions are unlimited up to a stress ratio of {f.ENDURANCE}. By Miner's rule each group uses the share "
        f"$n_i/N_f$ of the slab's life, and the shares add.{_floored(damage.fatigue_life)}"
    )
    responses = {"$\\sigma$": (damage.stress, "MPa"), r"$\mathit{SR}$": (damage.stress_ratio, "")}
    record.note(_by_group(record, road, responses, "N_f", damage.fatigue_life, damage.fatigue))
    record.note(rf"The sum is $\Omega_f$ = {show(damage.fatigue.sum())}.")
    record.result("fatigue_damage", S.D_f, float(damage.fatigue.sum()))
    record.result("greatest_stress", S.sigma, float(damage.stress.max()), "Greatest equivalent stress")
    record.result("greatest_stress_ratio", S.s, float(damage.stress_ratio.max()), "Greatest stress ratio")


def erosion(record: Record, road: Road, damage: Damage) -> None:
    group, fixed = worst_group(damage.erosion, damage.corrected_power), road.constants
    given = ", ".join(f"${f.S[name].typeset} = {fixed[name]:g}$" for name in ("f_j", "f_e", "C_2") if name in fixed)
    record.section(
        "Erosion",
        "An axle at a corner drives it down, and pumps water and fines from under the joint. The formulas are worked "
        f"for {named(record, road, group)}, which matters most here. For this joint and edge the method has {given}.",
    )
    axles = _load(record, road, group)
    record.apply(f.PRESSURES[axles, road.shoulder, road.dowels])
    if "f_j" not in fixed:
        record.apply(f.INTERLOCK_FACTOR)
    record.apply(f.CORNER_PRESSURE)
    if record.apply(f.POWER) * record.apply(f.BASE_FACTOR) > f.THRESHOLD:
        record.apply(f.EROSION_LIFE)
        record.apply(DAMAGE, at={"n_i": road.counts[group], "N_i": damage.erosion_life[group]})
    record.note(rf"Repetitions are unlimited up to $C_K \Psi = {f.THRESHOLD}$.{_floored(damage.erosion_life)}")
    responses = {"$p$": (damage.pressure, "MPa"), r"$C_K \Psi$": (damage.corrected_power, "")}
    record.note(_by_group(record, road, responses, "N_e", damage.erosion_life, damage.erosion))
    record.note(rf"The sum is $\Omega_e$ = {show(damage.erosion.sum())}.")
    record.result("erosion_damage", S.D_e, float(damage.erosion.sum()))


def by_axle(record: Record, damage: Damage, passing: np.ndarray) -> None:
    """A result for every group of the case, in its order. Only those that are `passing` were worked."""
    for mode, variable, shares in (("fatigue", S.D_f, damage.fatigue), ("erosion", S.D_e, damage.erosion)):
        every = np.zeros(passing.size)
        every[passing] = shares
        record.result(f"{mode}_by_axle", variable, every, f"{mode.capitalize()} damage of each group")
    if not passing.all():
        record.note("Groups with a count of zero are left out of both tables.")


def exact_plate(record: Record, road: Road, thickness: float, damage: Damage) -> float:
    """Returns the fatigue damage that the exact plate's stresses would do."""
    group = int(np.argmax(damage.stress))
    steps = exact.factors(road, thickness, group)
    record.result("edge_stress_exact", S.sigma_e, steps[0].stress, "Exact free-edge stress under the worst axle")
    sizes = (exact.TYRE_RADIUS, exact.DUAL_SPACING, exact.TRACK, exact.AXLE_SPACING)
    radius, dual, track, tandem = (record.text(size, "mm", 3) for size in sizes)
    used = float((road.counts / fatigue_life(exact.edge_stresses(road, thickness) / road.flexural_strength)).sum())
    record.section(
        "The exact plate",
        f"PCA's equivalent stress is not the stress in any slab. For {named(record, road, group)}, factored, the table "
        "starts from a thin plate on springs with one free edge, solved by a Fourier integral, and takes PCA's factors "
        "one at a time.",
        table(
            ["Step", "Factor", record.label("Stress", "MPa")],
            [
                (step.what, f"{step.size:.3f}" if number else "", float(record.scaled(step.stress, "MPa")))
                for number, step in enumerate(steps)
            ],
            "lrr",
        ),
        f"The axle is assumed, since PCA's own was not found in a source: prints of radius {radius}, duals {dual} "
        f"apart, a track of {track}, and {tandem} between the axles of a tandem. The second row holds all that "
        "differs between the two models, such as that axle and the size of the slab, and the error of the fit. The "
        "numbers in the later rows are the method's; the reasons given are the usual ones, and only the last "
        f"was confirmed from the bulletin. With the first row's stress for every axle, the fatigue damage would be "
        f"{show(used, 3)}. PCA's stress governs the check.",
    )
    return used


def _load(record: Record, road: Road, group: int) -> int:
    record.values |= {"m": float(road.axles[group]), "L": float(road.loads[group])}
    record.apply(f.FACTORED_LOAD)
    record.apply(f.LOAD_RATIO)
    return int(road.axles[group])


def _floored(lives: np.ndarray) -> str:
    return " Where the formula allows less than one pass, one is taken." if (lives <= 1).any() else ""


def _by_group(
    record: Record,
    road: Road,
    responses: dict[str, tuple[np.ndarray, str]],
    symbol: str,
    lives: np.ndarray,
    shares: np.ndarray,
) -> str:
    allowed = [float(life) if math.isfinite(life) else "unlimited" for life in lives]
    loads = {
        "Axle": [TYPES[int(axles)] for axles in road.axles],
        "$P_g$": (road.loads, "kN"),
        "$n_i$": (road.counts, ""),
    }
    return columns(record, loads | responses | {f"${symbol}$": allowed, f"$n_i/{symbol}$": (shares, "")}, along="$P_g$")
