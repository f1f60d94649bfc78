"""Flows."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
