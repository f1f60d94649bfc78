"""Search trees."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
