import random

import pytest
import sympy

from pavebook.course import deflection, edge_stress, interior_stress, slab_on_springs, start_here
from pavebook.course.catalogue import lessons
from pavebook.teaching import Exercise, Explorer, NumberProblem, Slider, Stepper
from pavebook.theory.westergaard import formulas, study
from pavebook.theory.westergaard.derivations import interior
from pavebook.theory.westergaard.formulas import S

PROBLEMS = [
    pytest.param(problem, id=f"{lesson.name}-{number}")
    for lesson in lessons()
    for number, problem in enumerate(lesson.problems, 1)
]
CASE = study.slab(h=300, E=32000, K=0.06, P=150e3, r=190)


def test_the_stepper_moves_highlights_and_prints_every_step():
    stepper = Stepper(interior.manual_formula(), {"h": 300})
    assert stepper.widget and stepper.back.disabled
    stepper.next.click()
    assert all(part in stepper.page.markdown for part in ("Step 1", r"\color", "Check:", "Value:"))
    stepper.back.click()
    assert "Step 1" not in stepper.page.markdown
    stepper.everything.value = True
    assert "Step 16" in stepper.page.markdown and "Step 16" in stepper.in_print()["text/markdown"]


def test_the_explorer_redraws_in_place_and_leaves_nothing_behind():
    def draw(axes, slope):
        axes.plot([0, 1], [0, slope], label="line")
        return f"Slope {slope:g}."

    explorer = Explorer(draw, {"xlim": (0, 1), "ylim": (0, 2)}, slope=Slider("Slope", 1, 0, 2, "mm"))
    assert explorer.widget
    first = bytes(explorer.image.value)
    explorer.controls["slope"].value = 2
    assert bytes(explorer.image.value) != first and "Slope 2" in explorer.in_print()["text/markdown"]
    explorer.controls["slope"].value = 1
    assert bytes(explorer.image.value) == first and "<svg" in explorer.in_print()["image/svg+xml"]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_problem_accepts_its_own_answer_with_any_students_numbers(problem):
    for version in (problem, *(problem.varied(random.Random(seed)) for seed in range(8))):
        assert "@" not in version.prompt and "nan" not in version.solution.split()
        if isinstance(version, NumberProblem):
            digits, _, unit = version.answer.partition("\u00a0")
            assert version.mark(version.answer).right and not version.mark(f"7.77e13 {unit}").right, digits
        else:
            assert version.mark(version.expression).right and not version.mark(f"3*({version.expression})").right


@pytest.mark.parametrize(
    ("problem", "answer", "reply"),
    [
        (interior_stress.PROBLEMS[1], f"{formulas.INTERIOR_STRESS.evaluate(CASE) * 145.04} psi", "Right"),
        (interior_stress.PROBLEMS[1], f"{formulas.INTERIOR_STRESS.evaluate(CASE, b=190)} MPa", "equivalent radius"),
        (
            interior_stress.PROBLEMS[1],
            f"{formulas.INTERIOR_STRESS.evaluate(study.slab(h=300, E=32000, K=0.06, P=150e3, r=380))} MPa",
            "diameter",
        ),
        (
            edge_stress.PROBLEMS[0],
            f"{formulas.EDGE_STRESS_IWAMA.evaluate(CASE, l=10 * CASE['l'], r=1900)} MPa",
            "mm for cm",
        ),
        (deflection.PROBLEMS[1], "1/(2*pi)", "other logarithm"),
        (slab_on_springs.PROBLEMS[1], "E*h^3/12/(1 - mu^2)", "Right"),
        (slab_on_springs.PROBLEMS[1], sympy.sqrt(S.K.symbol**2 * S.l.symbol**8), "Right"),
        (slab_on_springs.PROBLEMS[1], "__import__('os')", "cannot be read"),
        (start_here.PROBLEMS[0], "213", "no unit"),
    ],
)
def test_replies(problem, answer, reply):
    assert reply in Exercise(problem).check(answer)
