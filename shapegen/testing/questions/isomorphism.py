"""Isomorphism."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
