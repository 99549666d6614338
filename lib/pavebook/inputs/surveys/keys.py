"""The keys by which a case supplies what its survey file does not settle."""

from typing import Annotated

from ...core.symbols import Variable
from ..fields import Choice, Measure, Text
from ..model import Part
from ..series import Measures
from .survey import MAX_SENSORS
from .units import DEFLECTION, LOAD, OFFSET, STATION, TEMPERATURE, UnitOf

PLATE_RADIUS = Measure(
    Variable("a", "radius of the plate, if the file does not give it", "mm", 150, "r"),
    usual=(40, 500),
    minimum=1,
    maximum=1e4,
)
_OFFSET = Measure(Variable("r", "offset of a sensor", "mm", 300, r"\rho"), minimum=-1e4, maximum=1e4)
_LOAD = Measure(Variable("P", "load of every drop, if the file has no loads", "N", 50_000), usual=(1e3, 1e6))


class SurveySettings(Part):
    """A kind's case inherits these keys, and passes itself to `read_survey`. None is needed if the file says it."""

    plate_radius: Annotated[float | None, PLATE_RADIUS] = None
    offsets: Annotated[
        tuple[float, ...] | None,
        Measures("offsets of the sensors in the order of their numbers, if the file has none", _OFFSET, MAX_SENSORS),
    ] = None
    load: Annotated[float | None, _LOAD] = None
    offset_unit: Annotated[str | None, UnitOf("unit of the offset in a heading such as D30", OFFSET)] = None
    deflection_unit: Annotated[str | None, UnitOf("unit of the file's deflections", DEFLECTION)] = None
    load_unit: Annotated[str | None, UnitOf("unit of the file's loads or pressures", LOAD)] = None
    station_unit: Annotated[str | None, UnitOf("unit of the file's chainages", STATION)] = None
    temperature_unit: Annotated[str | None, UnitOf("unit of the file's temperatures", TEMPERATURE)] = None
    station_column: Annotated[str | None, Text("heading of a table's column of chainages")] = None
    load_column: Annotated[str | None, Text("heading of a table's column of loads or pressures")] = None
    deflection_columns: Annotated[
        str | None, Text("headings of a table's first and last columns of deflections, as 'D1 to D9'")
    ] = None
    worksheet: Annotated[str | None, Text("sheet of a workbook that holds the survey")] = None
    decimal_mark: Annotated[str | None, Choice("decimal mark of a table's numbers", ("point", "comma"))] = None
