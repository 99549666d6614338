"""What every problem of the bank must satisfy. The answers are worked a second time in `bank/`."""

import random
import re

import pytest

from pavebook.core.questions.parts import ChoicePart, DesignPart
from pavebook.course.catalogue import lessons

QUESTIONS = {f"{lesson.number}/{question.name}": question for lesson in lessons() for question in lesson.bank}
each_question = pytest.mark.parametrize("question", QUESTIONS.values(), ids=QUESTIONS)


def outline(question):
    """All that a sheet shows, less its numbers."""
    texts = [question.text, *(f"{part.prompt} {part.wanted} {part.points}" for part in question.parts)]
    return [part.points for part in question.parts], re.sub(r"−?\d[\d.]*(×10\S+)?", "#", " ".join(texts))


@each_question
def test_the_usual_numbers_are_sensible_so_that_every_seed_has_some(question):
    assert question.objections == []


@each_question
def test_students_differ_in_numbers_alone_and_their_own_keys_earn_full_marks(question):
    drawn = [question.varied(random.Random(seed)) for seed in range(3)]
    assert len({tuple(part.typed for part in each.parts) for each in drawn}) > 1
    for each in drawn:
        assert outline(each) == outline(question)
        assert [mark.outcome for mark in each.mark([part.typed for part in each.parts])] == ["right"] * len(each.parts)
    assert all(part.working and part.points > 0 for part in question.parts)


@each_question
def test_each_declared_slip_changes_the_answer(question):
    for place, part in enumerate(question.parts):
        found = question.slips(place)
        assert [s.reply for s in getattr(part, "slips", ()) if part.is_right(found.get(s.reply, part.value))] == []


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_lesson_has_four_problems_that_ask_for_more_than_substitution(lesson):
    deciding = [q for q in lesson.bank if any(isinstance(part, ChoicePart | DesignPart) for part in q.parts)]
    assert len({question.name for question in lesson.bank}) == len(lesson.bank) >= 4
    assert len(deciding) >= 3 and sum(len(question.parts) > 1 for question in lesson.bank) >= 3
