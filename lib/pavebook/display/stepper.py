"""A derivation, one step at a time."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import ipywidgets

from ..core.derivation import Derivation
from ..core.narration import conclusion, narrate
from .script import script
from .titleblock import TWIN
from .widget import Prose, Teaching


class Stepper(Teaching):
    """`case` gives numbers in the symbols' own units; any left out take their example values."""

    def __init__(self, derivation: Derivation, case: Mapping[str, float] | None = None) -> None:
        self.derivation, self.position = derivation, 0
        self._case = case or {}
        self._passages = narrate(derivation, self._case, highlight=True)

    @cached_property
    def source(self) -> str:
        """Code that makes this derivation, to paste into a cell and change."""
        return script(self.derivation)

    def build(self) -> list[ipywidgets.Widget]:
        narrow = {"width": "7em"}
        self.back, self.next = (ipywidgets.Button(description=name, layout=narrow) for name in ("Back", "Next"))
        self.everything = ipywidgets.ToggleButton(description="Show all", layout=narrow)
        self.code = ipywidgets.ToggleButton(description="Source", layout=narrow).add_class("shows-code")
        self.counter, self.page = ipywidgets.Label(), Prose()
        self.back.on_click(lambda _: self._move(-1))
        self.next.on_click(lambda _: self._move(1))
        self.everything.observe(lambda _: self._move(0), "value")
        self.code.observe(lambda _: self._move(0), "value")
        self._move(0)
        controls = ipywidgets.HBox([self.back, self.next, self.everything, self.code, self.counter])
        return [Prose(f"**{self.derivation.title}**"), controls, self.page]

    def in_print(self) -> dict[str, Any]:
        title, passages = self.derivation.title, narrate(self.derivation, self._case)
        result, standing = conclusion(self.derivation)
        return {
            "text/markdown": "\n\n".join([f"#### {title}", *passages]),
            TWIN: {"derivation": {"title": title, "passages": passages, "result": result, "standing": standing}},
        }

    def _move(self, steps: int) -> None:
        self.everything.disabled = self.code.value
        if self.code.value:
            self.back.disabled = self.next.disabled = True
            self.counter.value = "Copy it into a new cell to change it"
            self.page.show(f"````python\n{self.source}\n````")
            return
        last, everything = len(self._passages) - 1, self.everything.value
        self.position = min(max(self.position + steps, 0), last)
        self.back.disabled = everything or self.position == 0
        self.next.disabled = everything or self.position == last
        self.counter.value = f"All {last} steps" if everything else f"Step {self.position} of {last}"
        # The line before stays in view, so that the coloured change can be compared with it.
        before = [f"$${self.derivation.lines[self.position - 1].latex()}$$"] if self.position else []
        self.page.show("\n\n".join(self._passages if everything else [*before, self._passages[self.position]]))
