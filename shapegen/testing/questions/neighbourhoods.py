"""Clustering and cores."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
