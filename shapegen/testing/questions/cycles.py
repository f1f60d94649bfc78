"""Cycles and trails."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
