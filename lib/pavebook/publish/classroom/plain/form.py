"""The keys of a file of problems. Every value is still the text that was typed."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from ....core.errors import CaseError
from ....inputs.casefile import MAX_BYTES, read_yaml
from ....inputs.faults import suggest
from ....inputs.text import read_text


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _step(value: Any) -> Any:
    """A step that needs no other key is a line of text."""
    return {"equation" if "=" in value else "formula": value} if isinstance(value, str) else value


Texts = Annotated[list[str], BeforeValidator(_listed)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid")


class GivenForm(_Keys):
    symbol: str
    value: str = ""
    spread: str = ""
    step: str = ""
    among: list[str] = []
    latex: str = ""


class StepForm(_Keys):
    equation: str = ""
    formula: str = ""
    say: str = ""
    title: str = ""
    fitted_in: Texts = []
    into: str = ""
    using: Texts = []


class SlipForm(_Keys):
    say: str
    replace: str = ""
    by: str = ""
    gives: str = ""


class OptionForm(_Keys):
    text: str
    when: str = ""


class SizesForm(_Keys):
    first: str = Field(alias="from")
    to: str
    step: str


class PartForm(_Keys):
    ask: str
    points: float = Field(gt=0, le=1000)
    steps: Annotated[list[Annotated[StepForm, BeforeValidator(_step)]], BeforeValidator(_listed)] = []
    answer: str = ""
    unit: str = ""
    tolerance: str = ""
    slips: list[SlipForm] = []
    options: list[Annotated[OptionForm, BeforeValidator(lambda v: {"text": v} if isinstance(v, str) else v)]] = []
    right: str = ""
    design: str = ""
    sizes: SizesForm | None = None
    among: list[str] = []
    check: str = ""


class ProblemForm(_Keys):
    name: str = Field(pattern=r"^[^\W\d][\w-]*$")
    title: str = ""
    text: str = ""
    given: list[GivenForm] = []
    parts: list[PartForm] = Field(min_length=1, max_length=26)
    require: Texts = []


_INNER: dict[str | int, type[BaseModel]] = {
    "given": GivenForm,
    "parts": PartForm,
    "steps": StepForm,
    "slips": SlipForm,
    "options": OptionForm,
    "sizes": SizesForm,
}


class KeyFault(ValueError):
    """A fault that already starts with its key."""


@contextmanager
def at(key: str) -> Iterator[None]:
    """Put the key before any fault that is found within."""
    try:
        yield
    except KeyFault as fault:
        raise KeyFault(f"{key}.{fault}") from None
    except ValueError as fault:
        raise KeyFault(f"{key}: {fault}") from None


def read_forms(path: Path) -> list[ProblemForm]:
    faults: list[str] = []
    data = read_yaml(read_text(path, MAX_BYTES), str(path), faults)
    if not (isinstance(data, dict) and data.keys() == {"problems"} and isinstance(data["problems"], list)):
        raise CaseError(f"{path}: must hold one key, 'problems', with a list; 'pavebook new problems' shows how")
    faults, forms = [f"{path}, {fault}" for fault in faults], []
    for number, entry in enumerate(data["problems"], 1):
        try:
            forms.append(ProblemForm.model_validate(entry))
        except ValidationError as error:
            name = f"'{entry['name']}'" if isinstance(entry, dict) and "name" in entry else number
            faults += [f"{path}, problem {name}: {_described(detail)}" for detail in error.errors()]
    if faults or not forms:
        raise CaseError(*faults or [f"{path}: has no problems"])
    return forms


def _described(detail: Any) -> str:
    place = detail["loc"]
    key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in place) or "it"
    if detail["type"] == "extra_forbidden":
        model = next((_INNER[part] for part in reversed(place[:-1]) if part in _INNER), ProblemForm)
        known = [field.alias or name for name, field in model.model_fields.items()]
        hint = suggest(place[-1], known) or f". The keys are {', '.join(known)}"
        return f"{key}: is not a known key{hint}"
    faults = {
        "missing": "is missing",
        "model_type": "must be 'key: value' lines",
        "string_type": "must be text; put it in quotes if it holds ': ' or starts with [ or {",
        "string_pattern_mismatch": "must start with a letter, and hold only letters, digits and hyphens",
    }
    return f"{key}: {faults.get(detail['type'], detail['msg'].replace('Input should', 'must'))}"
