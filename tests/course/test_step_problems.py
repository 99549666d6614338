"""The two exercises on steps: write the next line, and find the false one."""

import pytest

from pavebook import course
from pavebook.core.narration import premises_of
from pavebook.course.catalogue import lessons
from pavebook.teaching import Derivation, Exercise, FalseStepProblem, FormulaError, NextLineProblem
from pavebook.theory.westergaard.formulas import S

PAVEMENTS = {lesson.number: lesson.step_problems for lesson in lessons() if "02" <= lesson.number <= "11"}
# Where each slip was planted. The problems hold no such number: the checker finds it.
PLANTED = {"02": 3, "03": 2, "04": 4, "05": 2, "06": 2, "07": 1, "08": 3, "09": 3, "10": 2, "11": 4}


@pytest.mark.parametrize("number", PAVEMENTS)
def test_the_next_line_is_right_and_no_line_on_the_page_is(number):
    problem = PAVEMENTS[number][0]
    *shown, wanted = problem.derivation.lines
    assert problem.mark(str(wanted)).right and problem.mark(f"{wanted.right} = {wanted.left}").right
    assert wanted.latex() not in problem.prompt and wanted.latex() in problem.solution
    idle = [*shown, *premises_of(problem.derivation.steps[-1]), "0 = 0", f"{wanted.left} = {wanted.left}"]
    for line in (*idle, f"{wanted.left} = 1.02*({wanted.right})", f"{wanted.left} = -({wanted.right})"):
        assert not problem.mark(str(line)).right, line


@pytest.mark.parametrize("number", PAVEMENTS)
def test_the_checker_finds_the_planted_slip(number):
    problem = PAVEMENTS[number][1]
    accepted = [step for step in range(8) if problem.mark(f"Step {step}").right]
    assert accepted == [PLANTED[number]] and not problem.mark("1, 2, 3 or 4").right
    assert problem.mark(f"{PLANTED[number]}, because h^3/24 is meant").right and not problem.mark("not 3").right
    assert "Check" not in problem.prompt


@pytest.mark.parametrize(
    ("module", "typed", "reply"),
    [
        ("slab_on_springs", "w' = -2Aβ e^(-βx) sin βx", "Right"),
        ("slab_on_springs", "dw/dx = Aβe^(-βx)(cos βx - sin βx) - Aβe^(-βx)(cos βx + sin βx)", "Right"),
        ("slab_on_springs", "w' = -2A e^(-βx) sin βx", "refuses"),
        ("slab_on_springs", "w' = diff(A e^(-βx)(cos βx + sin βx), x)", "not finished"),
        ("interior_stress", "3.82Kl²w_i(1+μ)/h² (ln(l/b) + 0.616)", "To three figures"),
        ("deflection", "w_i = P/8√(KD)", "Right"),
        ("deflection", "w_i = P l²/(8D)", "not finished while the line holds $l$"),
        ("deflection", "64KD w_i² = P²", "make $w_{i}$ the subject"),
        ("what_l_means", "h = (12(1-μ²)Kl⁴/E)^(1/3)", "Right"),
        ("burmister", "σ_z = 0.0844P/z²", "Right"),
        ("burmister", "σ_z = 0.0855P/z²", "refuses"),
        ("burmister", "0.0844P/z² = σz", "Right"),
        ("burmister", "σz = 3P/(8√2πρ²)", r"not finished while the line holds $\rho$"),
        ("deflection", "w = P/(8KD) = P/(8√(KD))", "refuses"),
        ("deflection", "w = Pl²/8D = P/(8√(KD))", "Right"),
        ("slab_on_springs", r"w'(x) = -2A\beta e^{-\beta x}\sin\beta x", "Right"),
        ("gears", r"\sigma_{t,i} = \frac{E\alpha\Delta T}{2(1-\mu)}", "Right"),
        ("basin", "E = import os", "cannot be read"),
    ],
)
def test_replies_to_a_line(module, typed, reply):
    assert reply in Exercise(getattr(course, module).STEP_PROBLEMS[0]).check(typed)


@pytest.mark.parametrize("lines", [("r + r", "2*r"), ("3*r", "4*r")], ids=["no false step", "two"])
def test_a_false_step_problem_needs_exactly_one(lines):
    chain = Derivation.start("Trial", "b = 2*r", S).identity("", lines[0]).identity("", lines[1])
    with pytest.raises(FormulaError, match="exactly one"):
        FalseStepProblem(lambda: chain, "").mark(1)


def test_a_next_line_problem_whose_own_line_is_false_marks_nothing():
    with pytest.raises(ValueError, match="step 1"):
        NextLineProblem(lambda: Derivation.start("Trial", "b = 2*r", S).identity("", "3*r"), "").mark("b = 3r")


def test_the_checker_gives_its_values_by_the_printed_symbols():
    """In code the radius is `a`, the distance `r` and Poisson's ratio `nu`."""
    next_line, false_step = course.basin.STEP_PROBLEMS[:2]
    assert " r = 150" in false_step.solution and " a = " not in false_step.solution
    reply = next_line.mark("E = 2*q*r^2*(1 - mu^2)/(w*rho)").text
    assert all(f" {name} = " in reply for name in ("r", "rho", "mu")) and " nu = " not in reply
