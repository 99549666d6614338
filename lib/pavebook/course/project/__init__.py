"""The design project that closes the course: from an axle count and a deflection survey to a package."""

from .checkpoints import CHECKPOINTS
from .scheme import JUDGED
from .text import TITLE, brief

__all__ = ["CHECKPOINTS", "QUESTIONS", "TITLE", "brief"]

QUESTIONS = (CHECKPOINTS, JUDGED)
