"""An exercise that marks the student's answer."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import ipywidgets

from ..core.formula import Formula
from ..core.printer import latex
from ..core.problem import Problem, as_plain_text
from .answers import Answers, key_of
from .markdown import Markdown
from .titleblock import SOLUTION, TWIN
from .widget import Prose, Teaching


class Exercise(Teaching):
    """Type into the box, or call `check` with a quantity or a SymPy expression."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self._answers = problem, Answers.of_this_notebook()

    def check(self, answer: object) -> Markdown:
        right, text = self.problem.mark(answer)
        verdict, understood = f"**{'Right' if right else 'Not yet'}.** {text}", self.problem.understood(answer)
        return Markdown(f"{verdict}\n\nRead as {understood}." if understood else verdict)

    def build(self) -> list[ipywidgets.Widget]:
        problem = self.problem
        self.box = ipywidgets.Text(placeholder=problem.placeholder, continuous_update=False, layout={"width": "32em"})
        self.button, self.reply = ipywidgets.Button(description="Check", layout={"width": "7em"}), Prose()
        if self._answers and (earlier := self._answers.get(self._key)):
            self.box.value = earlier
            self.reply.show(self.check(earlier))
        self.box.observe(self._reply, "value")
        self.button.on_click(self._reply)
        folded = "\n\n".join(
            f"<details><summary>{name}</summary>\n\n{text}\n\n</details>"
            for name, text in (("Hint", problem.hint), ("Worked solution", problem.solution))
        )
        return [Prose(self._question), ipywidgets.HBox([self.box, self.button]), self.reply, Prose(folded)]

    def in_print(self) -> dict[str, Any]:
        return {
            "text/markdown": self._question,
            SOLUTION: {"markdown": f"**Solution.** {self.problem.solution}"},
            TWIN: {"answer": self._key, "hint": self.problem.hint, "formulas": list(self._formulas())},
        }

    def _formulas(self) -> Iterator[tuple[str, str]]:
        """The LaTeX and a line of print for each formula used. One with no source is the student's to find."""
        for step in getattr(self.problem, "steps", ()):
            if isinstance(step, Formula) and step.source:
                units = f", in {step.line.units}" if step.line.units else ""
                meanings = "; ".join(f"${v.typeset}$, {v.meaning}" for v in step.line.right.variables)
                remark = f'<span class="remark">{step.title}{units}. Here {meanings}.</span>'
                yield latex(step.line.right), f"$${step.line.latex()}$$\n\n{remark}"

    @cached_property
    def _key(self) -> str:
        return key_of(self.problem.prompt)

    @property
    def _question(self) -> str:
        return f"**Exercise.** {self.problem.prompt}"

    def _reply(self, event: object) -> None:
        typed, warning = self.box.value, ""
        try:
            if self._answers:
                self._answers.keep(self._key, typed)
        except OSError as error:
            warning = f"\n\nYour answer could not be saved: {as_plain_text(error)}."
        self.reply.show((self.check(typed) if typed.strip() else "Type an answer first.") + warning)
