"""The form's controls: one for a key of a case, and a table for a list."""

import html
from typing import Any

import ipywidgets
import traitlets

from ..core.errors import CaseError
from ..core.symbols import key_title, sentence_case
from ..inputs.fields import Choice, Measure, Switch
from ..inputs.model import Part

MOST_ROWS = 200


def control_for(model: type[Part], key: str, typed: Any) -> Any:
    """Its `value` is what a case file would hold, and is empty if the key is not given."""
    field, info = model.field(key), model.model_fields[key]
    if field is None:
        return Rows(model.item_model(key) or model, key, typed or [])
    is_series = isinstance(typed, list) and all(isinstance(item, str) for item in typed)
    text = "; ".join(typed) if is_series else typed or ""
    if not isinstance(text, str):
        raise CaseError(f"{key}: is not a single value")
    blank, tooltip = _if_blank(field, info), f"{key}: {field.wanted}"
    if not isinstance(field, Choice | Switch):
        return ipywidgets.Text(text, placeholder=blank, tooltip=tooltip, continuous_update=False)
    try:
        chosen = _spelt(field.read(text)) if text else ""
    except ValueError as fault:
        raise CaseError(f"{key}: {fault}. Wanted: {field.wanted}") from None
    names = field.options if isinstance(field, Choice) else ("true", "false")
    options = [(f"({blank})", ""), *((name, name) for name in names)]
    return ipywidgets.Dropdown(options=options, value=chosen, tooltip=tooltip)


def _if_blank(field: Any, info: Any) -> str:
    if info.is_required():
        return "needed"
    default = info.get_default(call_default_factory=True)
    if default is None or default == ():
        return "not given"
    is_quantity = isinstance(field, Measure) and isinstance(default, int | float)
    return f"default: {field.typed(default) if is_quantity else _spelt(default)}"


def _spelt(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def labelled(control: Any, text: str, key: str) -> Any:
    """The key stands under the label, since a fault names the key."""
    control.description_allow_html = True
    control.description = f"{html.escape(sentence_case(text))} <em>{key}</em>"
    control.style.description_width, control.layout.width = "52%", "98%"
    return control.add_class("field")


def require_known(model: type[Part], typed: dict[str, Any], prefix: str = "") -> None:
    """A key with no control would be dropped unseen."""
    if unknown := [key for key in typed if key not in model.model_fields]:
        raise CaseError(*(f"{prefix}{key}: is not a key of this kind" for key in unknown))


class Rows(ipywidgets.VBox):
    """A list, with a row for each item. `value` keeps an empty row's place, so that a fault's number is the row's."""

    value: traitlets.List[Any] = traitlets.List()

    def __init__(self, model: type[Part], key: str, items: Any) -> None:
        if not (isinstance(items, list) and all(isinstance(item, dict) for item in items)):
            raise CaseError(f"{key}: is not a list of rows")
        if len(items) > MOST_ROWS:
            raise CaseError(f"{key}: has more than the {MOST_ROWS} rows that the form holds; use 'pavebook report'")
        for number, item in enumerate(items, 1):
            require_known(model, item, f"{key}.{number}.")
        super().__init__()
        self._model = model
        self._keys = sorted(model.model_fields, key=lambda name: not any(name in item for item in items))
        self.rows: list[dict[str, Any]] = []
        self.removers: list[ipywidgets.Button] = []
        self.add = ipywidgets.Button(description="Add a row", tooltip=f"Add a row to {key}")
        self.add.on_click(lambda _: self._extend([{}]))
        self._headings = [ipywidgets.HTML(text) for text in ("", *map(self._heading, self._keys), "")]
        columns = f"1.6em repeat({len(model.model_fields)}, minmax(6.5em, 1fr)) 2.6em"
        self._grid = ipywidgets.GridBox(layout={"grid_template_columns": columns}).add_class("rows")
        self.children = [ipywidgets.HTML(f"<b>{key_title(key)}</b>"), self._grid, self.add]
        self._extend(items)

    def _heading(self, key: str) -> str:
        field = self._model.field(key)
        return f'<span title="{html.escape(field.meaning if field else key)}">{key.replace("_", " ")}</span>'

    def _extend(self, items: list[dict[str, Any]]) -> None:
        for item in items:
            self.rows.append({key: control_for(self._model, key, item.get(key)) for key in self._keys})
            for control in self.rows[-1].values():
                control.observe(lambda _: self._read(), "value")
            self.removers.append(ipywidgets.Button(description="×", tooltip="Remove this row"))
            self.removers[-1].on_click(self._remove)
        self._draw()

    def _remove(self, button: ipywidgets.Button) -> None:
        if button in self.removers:  # a double click comes twice
            place = self.removers.index(button)
            del self.rows[place], self.removers[place]
            self._draw()

    def _draw(self) -> None:
        cells = list(self._headings) if self.rows else []
        for number, (row, remover) in enumerate(zip(self.rows, self.removers, strict=True), 1):
            cells += [ipywidgets.Label(str(number)), *row.values(), remover]
        self._grid.children = cells
        self._read()

    def _read(self) -> None:
        items = [given(row) for row in self.rows]
        while items and not items[-1]:
            items.pop()
        self.value = items


def given(controls: dict[str, Any]) -> dict[str, Any]:
    values = {key: each.value if isinstance(each, Rows) else each.value.strip() for key, each in controls.items()}
    return {key: value for key, value in values.items() if value}
