"""The tables of the `fwd-survey` report. Each stays short on the page, however long the road."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np

from ...core.record import Record
from ...core.symbols import sentence_case
from ...core.units import ALONG_ROAD
from ...display.listing import MOST_ROWS
from ...display.markdown import Table, columns, escape, table
from ..thermometer import on_scale
from .faults import Fault
from .indices import VARIABLES
from .phrases import chainage, force, reasons, some
from .results import temperatures
from .road import FEWEST_FOR_CAUTION, Road

MOST_RUNS = 50  # named for one fault
MOST_OFFSETS = 40
LAYERS_ACROSS = 4


def section_tables(record: Record[Road]) -> Iterator[str]:
    """Markdown, for `Sheet.show`."""
    road, sections = record.outcome, record.outcome.sections
    high, low = f"{road.percentile:g}%", f"{100 - road.percentile:g}%"
    yield (
        f"A section is represented by its median. The cautious value beside it is the {high} point of the deflections "
        f"at {force(record, road.reference_load)}, or the {low} point of the moduli. Moduli come from trusted "
        "stations only. Deflections come from every station with sound readings, since a weak spot that the layers "
        r"cannot explain is still weak. The same stations give $E_{\mathrm{out}}$, the surface modulus at the "
        "outermost sensor, which stands for the subgrade and needs no fit. A dash means too few stations: a cautious "
        "value needs "
        f"{FEWEST_FOR_CAUTION}."
    )
    number = {"Section": list(range(1, len(sections.start) + 1))}
    where = {
        **({"Name": list(map(escape, sections.name))} if len(set(sections.name)) > 1 else {}),
        "From": (_whole(record, sections.start), ALONG_ROAD),
        "To": (_whole(record, sections.end), ALONG_ROAD),
        "Stations": (sections.stations, ""),
        "Trusted": (sections.trusted, ""),
        "$w_0$, median": (sections.deflection, "mm"),
        f"$w_0$, {high}": (sections.high_deflection, "mm"),
        r"$E_{\mathrm{out}}$, median": (sections.outer_modulus, "MPa"),
    }
    moduli = [
        {
            f"$E_{{{i + 1}}}$, median": (sections.moduli[:, i], "MPa"),
            f"$E_{{{i + 1}}}$, {low}": (sections.low_moduli[:, i], "MPa"),
        }
        for i in road.free
    ]
    if len(sections.start) > MOST_ROWS:
        yield columns(record, number | where | _joined(moduli), "sections", plot=(), export=True)
        return
    yield columns(record, number | where)
    for first in range(0, len(moduli), LAYERS_ACROSS):
        yield columns(record, number | _joined(moduli[first : first + LAYERS_ACROSS]))


def distrust_tables(record: Record[Road]) -> Iterator[str]:
    """Markdown, for `Sheet.show`: each fault that was found, and then where."""
    stations = record.outcome.stations
    doubted, places, findings = np.flatnonzero(~stations.trusted), stations.chainage, stations.findings
    if not len(doubted):
        yield "None. Every station has sound readings, a good fit and well determined moduli."
        return
    having = {fault: members for fault in Fault if (members := stations.having(fault))}
    yield f"Not trusted: {len(doubted):,} of {len(places):,}. A station may have several faults."
    rows = [(sentence_case(fault.title), len(members), fault.meaning) for fault, members in having.items()]
    yield table(["Fault", "Stations", "Meaning"], rows)
    if len(doubted) <= MOST_ROWS:
        each = [
            (chainage(record, places[i]), stations.basins[i].station.line, reasons(record, findings[i]))
            for i in doubted
        ]
        yield table([record.label("Station", ALONG_ROAD), "Line of the file", "Why"], each)
        return
    yield (
        f"{record.label('Chainages', ALONG_ROAD)} follow in the file's order, and a range covers every station in it. "
        "The attached table of stations has each one's reasons."
    )
    for fault, members in having.items():
        runs = ([i for _, i in run] for _, run in groupby(enumerate(members), lambda pair: pair[1] - pair[0]))
        named = [" to ".join(chainage(record, places[i]) for i in dict.fromkeys((run[0], run[-1]))) for run in runs]
        yield f"**{sentence_case(fault.title)}.** {some(named, MOST_RUNS)}."


def set_aside_table(record: Record, road: Road) -> Table:
    asides = road.survey.set_aside
    contents = {
        "Line": [str(aside.line) for aside in asides],
        "What": [sentence_case(aside.what) for aside in asides],
        "Why": [escape(sentence_case(aside.why)) for aside in asides],
    }
    return columns(record, contents, "set-aside", plot=())


def station_table(record: Record, road: Road) -> Table:
    """The CSV has every column. A short survey prints the few that a page has room for, and a long one extremes."""
    stations, fitted = road.stations, road.stations.moduli
    read = [basin.station for basin in stations.basins]
    names = {"Lane": [each.lane for each in read], "Name of section": [each.section for each in read]}
    trusted = {"Trusted": ["yes" if is_trusted else "no" for is_trusted in stations.trusted]}
    misfit = {"Misfit": (fitted.misfit, "percent")}
    contents: dict[str, Any] = {
        "Station": (stations.chainage, ALONG_ROAD),
        "Line": [str(each.line) for each in read],
        **{heading: list(map(escape, cells)) for heading, cells in names.items() if any(cells)},
        "Section": [str(number) for number in road.section_of + 1],
        **trusted,
        "Why not": [reasons(record, findings) for findings in stations.findings],
        **{f"Modulus {i}": (values, "MPa") for i, values in enumerate(fitted.values.T, 1)},
        **{f"Uncertainty factor {i + 1}": (fitted.factors[:, i], "") for i in road.free},
        **misfit,
        **{
            sentence_case(name.replace("_", " ")): (values, VARIABLES[name].unit)
            for name, values in stations.indices.found.items()
        },
    }
    for place, celsius in temperatures(road):
        values, scale = on_scale(record, celsius)
        contents[f"{sentence_case(place)} temperature [{scale}]"] = values, ""
    contents["Drops used"] = [basin.drops for basin in stations.basins]
    contents["Median load"] = [basin.load / 1000 for basin in stations.basins], "kN"
    whole = columns(record, contents | _readings(record, road), "stations", plot=(), export=True)
    if whole.listing.is_long:
        return whole
    short = {
        record.label("Station", ALONG_ROAD): [chainage(record, place) for place in stations.chainage],
        "Section": contents["Section"],
        "$w_0$": (stations.deflection, "mm"),
        **{f"$E_{{{i + 1}}}$": (fitted.values[:, i], "MPa") for i in road.free[:LAYERS_ACROSS]},
    }
    return Table.of(columns(record, short | {"Misfit": (fitted.misfit.round(2), "percent")} | trusted), whole.listing)


def _readings(record: Record, road: Road) -> dict[str, Any]:
    """Each sensor's deflection at the reference load. Stations need not share their sensors."""
    basins, found = road.stations.basins, dict[tuple[float, float], np.ndarray]()
    for i, basin in enumerate(basins):
        setup = basin.station.setup
        for place, deflection in zip(zip(setup.along, setup.across, strict=True), basin.deflections, strict=True):
            if place not in found and len(found) < MOST_OFFSETS:
                found[place] = np.full(len(basins), np.nan)
            if place in found:
                found[place][i] = deflection
    return {
        f"Sensor at {record.text(along, 'mm')}" + (f", {record.text(across, 'mm')} aside" if across else ""): (
            row,
            "mm",
        )
        for (along, across), row in sorted(found.items())
    }


def _joined(parts: list[dict[str, Any]]) -> dict[str, Any]:
    return {heading: cells for part in parts for heading, cells in part.items()}


def _whole(record: Record, metres: np.ndarray) -> np.ndarray:
    """Chainages that are whole in the reader's unit, and so print with every figure."""
    return np.asarray(np.round(record.scaled(metres, ALONG_ROAD)) / record.scaled(1, ALONG_ROAD))
