"""The working of the eight ratings: a table for each pavement, and one subgrade in full."""

from collections.abc import Sequence

import numpy as np

from ...core.numbers import counted
from ...core.record import Record
from ...core.symbols import Variable
from ...display.markdown import columns
from ...solvers.acr import Passage, Rating
from ...solvers.acr import method as fixed
from ...solvers.layered import Structure
from ...theory.aircraft import formulas, sources
from ...theory.aircraft.formulas import S
from ...theory.sources import BURMISTER

NEGLIGIBLE = 1e-4  # of a pass's damage; a peak or trough that does less is summed but not listed


def method(record: Record) -> None:
    for source in (sources.ICAO, BURMISTER):
        record.cite(source)
    record.values["q_s"] = fixed.SINGLE_WHEEL_PRESSURE
    record.section(
        "Method",
        "A reference pavement is sized for the aircraft by layered elasticity. The derived single wheel is the one "
        f"wheel, at {record.text(fixed.SINGLE_WHEEL_PRESSURE, 'MPa')}, that needs the same pavement. The ACR is twice "
        "its load, in hundreds of kilograms. Category A is a subgrade of "
        f"{record.text(150, 'MPa')} or more, B starts at {record.text(100, 'MPa')} and C at {record.text(60, 'MPa')}.",
    )


def rigid(record: Record, ratings: Sequence[Rating], subgrade: str) -> None:
    rating = _on(ratings, subgrade)
    thickness, modulus = rating.structure.thickness, rating.structure.modulus
    record.section(
        "Rigid pavement",
        f"A slab of {record.text(modulus[0], 'MPa', 5)} slides freely on {record.text(thickness[1], 'mm')} of base of "
        f"{record.text(modulus[1], 'MPa')}. One leg stands on it. The slab is sized so that the greatest principal "
        f"stress in its underside, beneath the centre of a wheel, is {record.text(fixed.WORKING_STRESS, 'MPa')}.",
    )
    _four(record, ratings, "rigid", "slab", S.h_c)
    response = f"a stress of {record.text(rating.response, 'MPa')}"
    _single_wheel(record, rating, "rigid", subgrade, response)


def flexible(record: Record, ratings: Sequence[Rating], subgrade: str, passage: Passage) -> None:
    rating = _on(ratings, subgrade)
    structure = rating.structure
    record.section(
        "Flexible pavement",
        f"For this leg the asphalt is {record.text(structure.thickness[0], 'mm')} thick, of "
        f"{record.text(structure.modulus[0], 'MPa')}, and bonded to a granular base. Both legs roll over it, with no "
        f"wander. The base is sized so that the subgrade fails in {fixed.PASSES:,} passes.",
    )
    _four(record, ratings, "flexible", "base", S.h_b)
    _sublayers(record, structure, subgrade)
    _passes(record, passage)
    if not rating.at_minimum:
        record.note("One wheel makes one peak in a pass, so the law gives the strain that it may cause.")
        record.apply(formulas.LIMITING_STRAIN, at={"N": fixed.PASSES})
    _single_wheel(record, rating, "flexible", subgrade, f"a strain of {1e6 * rating.response:.0f} millionths")


def _on(ratings: Sequence[Rating], subgrade: str) -> Rating:
    return ratings[list(fixed.SUBGRADES).index(subgrade)]


def _four(record: Record, ratings: Sequence[Rating], pavement: str, layer: str, variable: Variable) -> None:
    acrs, sizes = [rating.acr for rating in ratings], [rating.thickness for rating in ratings]
    wheels = [rating.load for rating in ratings]
    record.result(f"acr_{pavement}", S.ACR, acrs, f"ACR, {pavement}, on subgrades A to D")
    record.result(f"{layer}_thickness", variable, sizes, f"Reference {layer}, A to D")
    record.result(f"single_wheel_{pavement}", S.P_s, wheels, f"Derived single wheel, {pavement}, A to D")
    contents = {
        "Subgrade": list(fixed.SUBGRADES),
        "Modulus": (list(fixed.SUBGRADES.values()), "MPa"),
        layer.capitalize(): (sizes, "mm"),
        "Single wheel": (wheels, "N"),
        "Its radius": ([rating.radius for rating in ratings], "mm"),
        "ACR": (acrs, ""),
    }
    record.note(columns(record, contents))
    if thinnest := [name for name, rating in zip(fixed.SUBGRADES, ratings, strict=True) if rating.at_minimum]:
        record.note(
            f"On {', '.join(thinnest)} the {layer} is the thinnest that the method allows, and is more than enough. "
            "There the single wheel matches the aircraft's own effect, not the limit. No published value tests this."
        )


def _sublayers(record: Record, structure: Structure, subgrade: str) -> None:
    sizes, below = list(structure.thickness[:0:-1]), float(structure.modulus[-1])
    record.note(
        f"On subgrade {subgrade} the base is cut into {counted(len(sizes), 'sublayer')}. From the bottom up, each "
        "takes its modulus from the one beneath."
    )
    blended = len(sizes) > 1 and sizes[-1] < fixed.SUBLAYER

    def modulus(title: str, beneath: float, thickness: float) -> float:
        return record.apply(formulas.SUBLAYER_MODULUS, title=title, at={"E_u": beneath, "t": thickness})

    for number, size in enumerate(sizes[:-2] if blended else sizes, 1):
        below = modulus(f"Modulus of sublayer {number}", below, size)
    if blended:
        record.note(
            f"The top sublayer is thinner than {record.text(fixed.SUBLAYER, 'mm')}. The one beneath it is worked as "
            "if it were thicker by the shortfall, and the top one lies between that and two full sublayers."
        )
        second = modulus(f"Modulus of sublayer {len(sizes) - 1}, $E_2$", below, 2 * fixed.SUBLAYER - sizes[-1])
        lower = modulus("The lower of two full sublayers", below, fixed.SUBLAYER)
        upper = modulus("The upper of them, $E_f$", lower, fixed.SUBLAYER)
        record.apply(formulas.TOP_SUBLAYER_MODULUS, at={"E_2": second, "E_f": upper, "t": sizes[-1]})


def _passes(record: Record, passage: Passage) -> None:
    record.note(
        "The strain on top of the subgrade is traced along the line of travel through its greatest value. Each peak "
        "adds $1/N$ to the damage of a pass, and each trough in compression takes $1/N$ away. Their sums are "
        r"$\Omega_p$ and $\Omega_t$."
    )
    record.apply(formulas.REPETITIONS, title="Repetitions of the highest peak", at={"epsilon": passage.peaks.max()})
    strains = np.concatenate([passage.peaks, passage.troughs])
    lives, is_peak = (
        formulas.REPETITIONS.evaluate(formulas.FAILURE_LAW, epsilon=strains),
        np.arange(len(strains)) < len(passage.peaks),
    )
    if (listed := NEGLIGIBLE * lives * passage.damage < 1).sum() > 1:
        contents = {
            "Turning point": ["peak" if peak else "trough" for peak in is_peak[listed]],
            "Strain, in millionths": (1e6 * strains[listed], ""),
            "Repetitions": (lives[listed], ""),
        }
        record.note(columns(record, contents))
    record.apply(formulas.PASSES, at={"D_p": np.sum(1 / lives[is_peak]), "D_t": np.sum(1 / lives[~is_peak])})


def _single_wheel(record: Record, rating: Rating, pavement: str, subgrade: str, response: str) -> None:
    record.note(
        f"On subgrade {subgrade}, one wheel causes {response} on its axis if its print has a radius of "
        f"{record.text(rating.radius, 'mm')}."
    )
    load = record.apply(formulas.SINGLE_WHEEL_LOAD, at={"r_s": rating.radius})
    record.apply(formulas.RATING, title=f"Rating, {pavement}, on subgrade {subgrade}", at={"P_s": load})
