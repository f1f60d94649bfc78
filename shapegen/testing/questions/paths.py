"""Paths."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
