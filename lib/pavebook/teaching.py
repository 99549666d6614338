"""Everything that a lesson, or a derivation of your own, needs to import."""

from .core.derivation import Derivation
from .core.errors import FormulaError, StepError
from .core.formula import Definition, Formula, Range
from .core.laws import Law
from .core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from .core.questions import Given, Work, Wrong, question
from .core.step_problem import FalseStepProblem, NextLineProblem
from .core.symbols import Source, Symbols, Variable
from .core.units import Units
from .display.exercise import Exercise
from .display.explorer import Explorer, Shading, Slider
from .display.markdown import compare, table
from .display.stepper import Stepper
from .display.style import new_figure

__all__ = [
    "Definition", "Derivation", "Exercise", "Explorer", "ExpressionProblem", "FalseStepProblem", "Formula",
    "FormulaError", "Given", "Law", "NextLineProblem", "NumberProblem", "Range", "Shading", "Slider", "Slip", "Solved",
    "Source", "StepError", "Stepper", "Symbols", "Units", "Variable", "Work", "Wrong", "compare", "new_figure",
    "question", "table",
]  # fmt: skip
