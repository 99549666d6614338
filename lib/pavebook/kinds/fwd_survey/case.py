"""The keys of a `fwd-survey` case, and the order of its working."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import numpy as np
import pydantic

from ...core.errors import CaseError
from ...core.record import Record
from ...core.symbols import Variable
from ...core.units import ALONG_ROAD
from ...inputs.fields import Choice, Count, File, Measure, Percentage
from ...inputs.model import Case
from ...inputs.surveys import Survey, SurveySettings, read_survey
from ...theory.surveys.formulas import S
from ...theory.surveys.sections import FEWEST_STATIONS, LEAST_STEP
from ..basins import READING_ERROR, FittedLayer, count_conflicts, layer_conflicts, section_of
from ..catalogue import KINDS
from ..layers import MAX_LAYERS, describe_method
from . import working
from .indices import indices_of
from .moduli import fit_survey
from .phrases import span
from .readings import DROPS, combine
from .results import keep_results
from .road import Road, Stations, divide, represent
from .warnings import warnings_of

MADE_UP = KINDS["fwd-survey"].example.with_name("made-up-survey.csv")
SECTION_BY = ("deflection", "base_layer_index", "middle_layer_index", "lower_layer_index", "outer_surface_modulus")

_SAME_CHAINAGE = 1e-3  # m; a change of unit must not lose the station at an end
_FROM = Measure(Variable("x_1", "least chainage that is used", ALONG_ROAD, 0, positive=False))
_TO = Measure(Variable("x_2", "greatest chainage that is used", ALONG_ROAD, 800, positive=False))
_STEP = Variable("Delta", "least step from one section to the next", "", LEAST_STEP)
_PERCENTILE = Variable(
    "p", "share of a section's stations that are no worse than its cautious values", "", 0.85, "s_{q}"
)


class FwdSurveyCase(SurveySettings, Case):
    headline = ("median_deflection", "station_count")
    never_checks = (
        "the strength and life of the pavement",
        "errors in the thicknesses, and their changes along the road",
        "other temperatures and seasons",
        "the road between the stations",
    )

    file: Annotated[str, File("survey: a Dynatest F25, a KUAB file, or a CSV or xlsx table")]
    layers: list[FittedLayer] = pydantic.Field(min_length=1, max_length=MAX_LAYERS)
    from_station: Annotated[float | None, _FROM] = None
    to_station: Annotated[float | None, _TO] = None
    reading_error: Annotated[float, READING_ERROR] = 1.0
    reference_load: Annotated[float, Measure(S.P_r, usual=(1e4, 4e5), minimum=100, maximum=1e7)] = 50_000.0
    drops: Annotated[str, Choice("drops of a station that are combined", tuple(DROPS))] = "all"
    section_by: Annotated[str, Choice("response by which the road is divided", SECTION_BY)] = "deflection"
    min_section_stations: Annotated[int, Count("fewest stations in a section", 2, 10_000)] = FEWEST_STATIONS
    min_section_step: Annotated[float, Percentage(_STEP)] = LEAST_STEP
    percentile: Annotated[float, Percentage(_PERCENTILE, minimum=0.5)] = 0.85

    def conflicts(self) -> Iterator[str]:
        yield from layer_conflicts(self.layers)
        if self.from_station is not None and self.to_station is not None and self.from_station > self.to_station:
            yield "from_station: is above to_station. Give the lesser chainage first, whichever way the file runs"

    def path_of(self, key: str) -> Path:
        """The example's survey is found from any folder, so that a starter runs wherever it is saved."""
        path = super().path_of(key)
        return MADE_UP if getattr(self, key) == MADE_UP.name and not os.path.lexists(path) else path

    def work(self, record: Record) -> Road:
        survey, load, section = self._survey(), self.reference_load, section_of(self.layers)
        basins, failed = combine(survey, self._chosen(record, survey), load, self.drops, self.reading_error / 100)
        stations = Stations(
            basins,
            indices_of(basins, load, self.layers[-1].poisson),
            fit_survey(record, basins, section, load, self.reading_error),
        )
        numbers, curves = divide(stations, self.section_by, self.min_section_stations, self.min_section_step)
        percentile, free = 100 * self.percentile, np.flatnonzero(section.low < section.high).tolist()
        sections = represent(stations, numbers, percentile)
        road = Road(survey, stations, failed, free, load, percentile, self.section_by, numbers, sections, curves)

        if self.path_of("file").resolve() == MADE_UP.resolve():
            record.warnings.append("This is pavebook's made-up survey. Name your own file in the key 'file'.")
        record.warnings += warnings_of(record, road)
        keep_results(record, road)
        working.the_file(record, road)
        working.the_drops(record, road, self.drops)
        working.the_indices(record, road)
        describe_method(record, self.layers)
        working.the_moduli(record, section, self.reading_error)
        working.the_sections(record, road, self.min_section_stations, self.min_section_step)
        working.the_stations(record, road)
        return road

    def _survey(self) -> Survey:
        survey = self.read_file("file", lambda path: read_survey(path, self))
        most = max(len(set(setup.offsets)) for setup in {station.setup for station in survey.stations})
        if faults := list(count_conflicts(self.layers, most, "layers")):
            raise CaseError(*faults)
        return survey

    def _chosen(self, record: Record, survey: Survey) -> list[int]:
        """The stations within the case's length of road."""
        places = np.array([station.chainage for station in survey.stations]) / 1000
        first = -np.inf if self.from_station is None else self.from_station - _SAME_CHAINAGE
        last = np.inf if self.to_station is None else self.to_station + _SAME_CHAINAGE
        chosen: list[int] = np.flatnonzero((first <= places) & (places <= last)).tolist()
        if not chosen:
            key = "to_station" if self.from_station is None else "from_station"
            raise CaseError(f"{key}: leaves no station; the file's are at {span(record, places.min(), places.max())}")
        return chosen
