"""Cliques, covers and dominating sets."""

from .declaration import Question

QUESTIONS: tuple[Question, ...] = ()
