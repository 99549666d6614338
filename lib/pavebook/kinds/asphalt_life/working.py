"""The sections of an `asphalt-life` calculation."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.numbers import as_latex, significant
from ...core.record import Record
from ...display.markdown import columns, escape
from ...theory.asphalt import formulas as f
from ...theory.asphalt.formulas import S
from ...theory.sources import BURMISTER
from ...theory.westergaard import formulas as slab
from ..thickness import THINNEST
from ..wheels import work_radii
from .parts import Tyre
from .road import LEAST_STRAIN, Assessment, Mode, Road
from .search import THICKEST

_INSTITUTE = (
    "The laws are the Asphalt Institute's, and each strain is taken at its peak in plan. The manual was not read: its "
    "constants are taken at second hand. The fatigue law has no term for the mix, so it gives no credit for a rich, "
    "dense one and takes nothing off for a lean, open one. Laws of this kind are laboratory fits, shifted to match "
    "roads in service. The range of those tests, and the cracking and rut depth that end a life, could not be "
    "confirmed, so this sheet cannot say how far the case lies from them."
)
_IRC = (
    "The laws are those of IRC:37-2018, which takes each strain under a wheel or midway between the duals. The "
    "standard was not read: its constants and rules are taken at second hand. It is for 2 million standard axles or "
    "more, and its rutting life ends at a rut of 20 mm. The range of the tests behind its laws could not be confirmed. "
    "The worked examples that were seen have tensile strains of 118 to 175 millionths and subgrade strains of 196 to "
    "345, against which those below may be judged."
)


def method(record: Record, road: Road, wheels: Sequence[Tyre]) -> None:
    record.cite(BURMISTER)
    record.section(
        "Method",
        "Burmister's equations for bonded elastic layers give two strains: the greatest horizontal tension "
        r"$\varepsilon_t$ under the asphalt, and the vertical compression $\varepsilon_c$ on the subgrade. "
        "An empirical law turns each into a life. One axle is one pass of the wheels that the case gives.",
        _INSTITUTE if road.criteria is f.INSTITUTE else _IRC,
    )
    work_radii(record, ((wheel.load, wheel.tyre_pressure) for wheel in wheels))


def too_much_traffic(record: Record, road: Road) -> str:
    fatigue, rutting = road.assess(THICKEST)
    way, mode = ("fatigue", fatigue) if fatigue.damage > rutting.damage else ("rutting", rutting)
    return (
        f"design_axles: no thickness of layer {road.bound} up to {record.text(THICKEST, 'mm')} carries "
        f"{record.text(road.axles, '')} axles; at that thickness the {way} life is {record.text(mode.life, '', 3)}. "
        "Check the traffic, the wheels and the moduli, or strengthen the layers below."
    )


def size(record: Record, road: Road, required: float | None, given: float | None) -> None:
    if required is None:
        record.warnings.append(too_much_traffic(record, road))
        return
    record.result("required_thickness", slab.S.h_req, required, f"Thickness required of layer {road.bound}")
    if road.bound > 1:
        whole = replace(slab.S.h_req, latex=r"\Sigma h_{\mathrm{req}}")
        record.result("required_asphalt", whole, road.built(required).tops[road.bound], "Asphalt required in all")
    shown = record.text(required, "mm", rounded="up")
    if required == THINNEST:
        outcome = f"Every thickness passes, down to the {shown} at which the search ends."
        record.warnings.append(f"{outcome} The asphalt is then set by what can be laid, and not by these laws.")
    else:
        fatigue, rutting = road.assess(required)
        outcome = f"It is {shown}, and {'fatigue' if fatigue.damage > rutting.damage else 'rutting'} governs."
    record.section(
        "Thickness required",
        f"Layer {road.bound} is varied, and all else is held. A very thin layer may strain less than a thicker one, so "
        f"the search runs down from {record.text(THICKEST, 'mm')}, to the least thickness from which every greater "
        f"one passes. {outcome} What follows is for the thickness "
        + (f"given, {record.text(given, 'mm')}." if given else "required."),
    )


def strains(record: Record, road: Road, thickness: float, found: Assessment, seasons: Sequence[str]) -> None:
    fatigue, rutting = found
    worst = ", in its worst season" if seasons else ""
    record.result("tensile_strain", S.eps_t, fatigue.strain.max(), f"Tensile strain under the asphalt{worst}")
    record.result("compressive_strain", S.eps_v, rutting.strain.max(), f"Compressive strain on the subgrade{worst}")
    table: dict[str, object] = {"Season": [escape(name) for name in seasons]} if seasons else {}
    table |= {f"$E_{{{layer}}}$": (road.moduli[:, layer - 1], "MPa") for layer in _shown_layers(road)}
    if road.bound > 1:
        table["Under layer"] = fatigue.layer.tolist()
    table |= {r"$\varepsilon_t$": (1e6 * fatigue.strain, ""), r"$\varepsilon_c$": (1e6 * rutting.strain, "")}
    record.section("Strains", "Strains are in millionths.", columns(record, table))
    if min(fatigue.strain.min(), rutting.strain.min()) <= LEAST_STRAIN:
        record.note("A strain below one millionth, or of the other sign, is taken as one millionth.")
    if not road.at_peak:
        _true_peaks(record, road.assess(thickness, at_peak=True), found)


def _shown_layers(road: Road) -> Sequence[int]:
    """Every layer, if the page is wide enough."""
    count = road.moduli.shape[1]
    return range(1, count + 1) if count <= 5 else sorted({road.bound, road.bound + 1, road.subgrade})


def _true_peaks(record: Record, peaks: Assessment, found: Assessment) -> None:
    rows = zip(("tensile", "compressive"), ("fatigue", "rutting"), (S.eps_t, S.eps_v), peaks, found, strict=True)
    for strain, way, variable, peak, taken in rows:
        symbol = replace(variable, latex=rf"\max {variable.typeset}")
        record.result(f"peak_{strain}_strain", symbol, peak.strain.max(), f"True peak of the {strain} strain")
        record.note(
            f"The true peak of ${variable.typeset}$ in plan is {record.text(1e6 * peak.strain.max(), '')}. "
            f"By the peak, the {way} damage would be {record.text(peak.damage, '', 3)}."
        )
        if peak.damage > 1 >= taken.damage:
            record.warnings.append(
                f"The true peak of the {strain} strain would give a {way} damage of "
                f"{record.text(peak.damage, '', rounded='up')}. IRC:37's points, under a wheel and midway, govern."
            )


def lives(record: Record, road: Road, found: Assessment, seasons: Sequence[str]) -> None:
    for way, law, damage, mode, symbol in (
        ("fatigue", road.criteria.fatigue, f.FATIGUE_DAMAGE, found.fatigue, "eps_t"),
        ("rutting", road.criteria.rutting, f.RUTTING_DAMAGE, found.rutting, "eps_v"),
    ):
        record.section(way.capitalize())
        if way == "fatigue" and road.criteria is not f.INSTITUTE:
            record.apply(f.MIX_FACTOR, "mix_factor")
        worst = int((road.shares / mode.lives).argmax())
        record.values |= {symbol: float(mode.strain[worst]), "E": float(road.moduli[worst, mode.layer[worst] - 1])}
        if seasons:
            record.apply(law, title=f"{law.title}, in the season that does most damage ({escape(seasons[worst])})")
            _over_seasons(record, road, mode, seasons, law.subject.typeset)
            record.result(f"season_{way}_damage", damage.subject, _damages(road, mode), f"{damage.title} by season")
            record.result(f"{way}_life", law.subject, mode.life, f"{law.title}, over all seasons")
            record.values[law.subject.name] = mode.life
        else:
            record.apply(law, f"{way}_life")
        record.apply(damage, f"{way}_damage")


def _damages(road: Road, mode: Mode) -> np.ndarray:
    return np.asarray(road.axles * road.shares / mode.lives)


def _over_seasons(record: Record, road: Road, mode: Mode, seasons: Sequence[str], symbol: str) -> None:
    record.note(
        "Each season has its share $s_j$ of the traffic, and the life $N_j$ that the road would have if that season "
        "lasted all year. By Miner's rule their damages add."
    )
    table = {
        "Season": [escape(name) for name in seasons],
        "$s_j$": (road.shares, ""),
        "$N_j$": (mode.lives, ""),
        "Damage, $s_j W/N_j$": (_damages(road, mode), ""),
    }
    record.note(columns(record, table))
    total, life = (as_latex(significant(value)) for value in (1 / mode.life, mode.life))
    record.note(rf"$${symbol} = \frac{{1}}{{\sum s_j/N_j}} = \frac{{1}}{{{total}}} = {life}$$")
