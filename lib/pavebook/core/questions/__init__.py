"""Problems of several parts, with points, for sheets and examinations. Each is written as its own worked solution."""

from .given import Given
from .parts import Mark, Part, Wrong
from .question import Question, from_exercise, question
from .work import Work

__all__ = ["Given", "Mark", "Part", "Question", "Work", "Wrong", "from_exercise", "question"]
