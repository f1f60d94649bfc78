"""Cuts and connectivity."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
