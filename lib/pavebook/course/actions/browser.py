"""A browser for the catalogue, which goes from any row to its model."""

from functools import cache
from typing import Any

import ipywidgets

from ...core.formula import Formula
from ...core.record import Record
from ...core.symbols import sentence_case
from ...core.units import unit_text
from ...core.working import Working
from ...display.markdown import escape, quantity, table
from ...display.widget import Prose, Teaching
from ...kinds.cases import load_case
from ...kinds.catalogue import KINDS
from ..catalogue import find_lesson
from .table import ACTIONS, ROWS, Action, Row

_ACTION_OF = {row.name: action for action in ACTIONS for row in action.rows}
_STAGES = ("Phenomenon", "Factors", "Model", "Effects")


class Browser(Teaching):
    """Opens at the row named `start`. A kind is loaded, and its example run, only when a row needs it."""

    def __init__(self, start: str = "Heat through the surface") -> None:
        if start not in ROWS:
            raise ValueError(f"the catalogue has no row '{start}'; its rows are {', '.join(ROWS)}")
        self.row = ROWS[start]

    def build(self) -> list[ipywidgets.Widget]:
        action, look = _ACTION_OF[self.row.name], {"rows": len(ACTIONS), "layout": {"width": "26em"}}
        self.actions = ipywidgets.Select(options=[(item.name, item) for item in ACTIONS], value=action, **look)
        self.rows = ipywidgets.Select(options=_options(action), value=self.row, **look)
        self.page = Prose(page(self.row))
        self.actions.observe(lambda change: self._list(change["new"]), "value")
        self.rows.observe(lambda change: self._open(change["new"]), "value")
        return [ipywidgets.HBox([self.actions, self.rows]), self.page]

    def in_print(self) -> dict[str, Any]:
        return {"text/markdown": "\n\n".join(map(_printed, ACTIONS))}

    def _list(self, action: Action) -> None:
        self.rows.options = _options(action)
        self.rows.index = 0

    def _open(self, row: Row | None) -> None:
        if row is not None:  # the list is empty for a moment while its options change
            self.row = row
            self.page.show(page(row))


def page(row: Row) -> str:
    """A row in full, with its formulas, as Markdown."""
    action = _ACTION_OF[row.name]
    stages = zip((*_STAGES, "Data"), (*_stages(row), action.data or "—"), strict=True)
    parts = [f"#### {action.name}: {row.name}", "\n".join(f"- **{name}:** {text}" for name, text in stages), row.note]
    if row.descriptive:
        return "\n\n".join([*parts, "**Descriptive only.** pavebook has no model for this row."])
    lesson = find_lesson(row.lesson)
    taught = f"lesson {int(row.lesson)}, [{lesson.title}]({lesson.path.name})"
    start = f" Start a case of your own with `pavebook new {row.kind}`." if row.kind else ""
    parts.append(f"**The model** is taught in {taught}.{start}")
    shown = list(row.formulas)
    if shown:
        parts += [formula._repr_markdown_() for formula in shown]
    else:
        entries, keys = workings(row), ", ".join(f"`{change.partition('=')[0]}`" for change in row.changes)
        edits = f", with {keys} changed" if keys else ""
        shown = [entry.formula for entry in entries]
        parts.append(f"From the example case of `{row.kind}`{edits}:")
        parts += [
            f"**{entry.title}.** {escape(sentence_case(str(entry.formula.source)))}.\n\n{entry.equation()}"
            for entry in entries
        ]
        results = example(row.kind, row.changes).results
        worked = {entry.result for entry in entries}
        rest = [
            (result.title, quantity(result.value, result.unit))
            for name, result in results.items()
            if isinstance(result.value, float) and name not in worked and (not row.topics or name in row.results)
        ]
        if rest:
            parts.append(table(["Result", "Value"], rest, "lr"))
    return "\n\n".join([*parts, _glossary(shown)])


@cache
def example(kind: str, changes: tuple[str, ...] = ()) -> Record:
    return load_case(KINDS[kind].example, changes).calculate()


def workings(row: Row) -> list[Working]:
    """The formulas of the kind's example that concern `row`, once each."""
    chosen: dict[Formula, Working] = {}
    for section in example(row.kind, row.changes).sections:
        for entry in section.entries:
            if isinstance(entry, Working) and (not row.topics or entry.formula in row.topics):
                chosen.setdefault(entry.formula, entry)
    return list(chosen.values())


def _options(action: Action) -> list[tuple[str, Row]]:
    return [(f"{row.name} (descriptive only)" if row.descriptive else row.name, row) for row in action.rows]


def _stages(row: Row) -> list[str]:
    return [text or "—" for text in (row.phenomenon, row.factors, row.model, row.effects)]


def _glossary(formulas: list[Formula]) -> str:
    variables = dict.fromkeys(v for formula in formulas for v in (formula.subject, *formula.line.right.variables))
    rows = [(f"${v.typeset}$", sentence_case(v.meaning), unit_text(v.unit)) for v in variables]
    return table(["Symbol", "Meaning", "Unit"], rows) if rows else ""


def _printed(action: Action) -> str:
    """Every row of one action, where its model is, and the formulas that belong to the catalogue itself."""
    rows, above = [], [""] * len(_STAGES)
    for row in action.rows:
        if row.descriptive:
            where = "*Descriptive only*"
        else:
            where = f"`{row.kind}`, lesson {int(row.lesson)}" if row.kind else f"lesson {int(row.lesson)}"
        stages = _stages(row)
        cells = ["As above" if text == last != "—" else text for text, last in zip(stages, above, strict=True)]
        rows.append((f"**{row.name}**: {where}", *cells))
        above = stages
    notes: dict[str, list[str]] = {}
    for row in action.rows:
        if row.note:
            notes.setdefault(row.note, []).append(row.name)
    remarks = [f"*{', '.join(names)}.* {note}" for note, names in notes.items()]
    if action.data:
        remarks.append(f"*Data.* {action.data}.")
    formulas = dict.fromkeys(formula for row in action.rows for formula in row.formulas)
    listed = "\n".join(f"- {formula.title}: ${formula.line.latex()}$" for formula in formulas)
    return "\n\n".join([f"#### {action.name}", table(["Row", *_STAGES], rows), " ".join(remarks), listed])
