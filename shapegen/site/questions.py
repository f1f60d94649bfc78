"""What is shown of each question of the oracle."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..graph import Graph
from ..measures import MEASURES
from ..testing.given import Argument, Role
from ..testing.questions import TOPICS
from ..testing.questions.declaration import AnswerForm, Direction, Question, Weights
from .worked_examples import WorkedExample, worked_example

_MAX_COLUMNS = 64
_CODE_SPAN = re.compile(r"`(\w+)`")
_END_OF_SENTENCE = re.compile(r"(?<=\.) (?=[A-Z])")

# What an argument is for a Python function, and what replaces its placeholder for a program.
_ARGUMENT_WORDS = {
    Role.NODE: ("A node.", "Its number."),
    Role.NODES: ("A set of nodes.", "A JSON list."),
    Role.GROUPS: ("A list of sets of nodes.", "A JSON list of lists."),
    Role.BY_NODE: ("A dictionary with a number for each node.", "A JSON list, in node order."),
    Role.BY_EDGE: (
        "A dictionary with a number for each edge (u, v).",
        "A JSON list of [u, v, number].",
    ),
    Role.GRAPH: ("A second graph.", "The path of its file."),
    Role.WEIGHT_NAME: ("The name of the weight attribute.", "The name as JSON."),
    Role.CHOICE: ("One of {choices}.", "The value as JSON."),
}
_DIRECTION_WORDS = {
    Direction.ANY: "Directed and undirected graphs.",
    Direction.DIRECTED: "Directed graphs only.",
    Direction.UNDIRECTED: "Undirected graphs only.",
}
_WEIGHT_WORDS = {
    Weights.IGNORED: "A graph may have weights, but the answer does not depend on them.",
    Weights.USED: "The answer depends on the weights. In a graph without any, each edge weighs 1.",
    Weights.REQUIRED: "Every graph has weights, and the answer depends on them.",
    Weights.ABSENT: "No graph has weights.",
}
_PRINTED_WORDS = {
    AnswerForm.VALUE: "one value",
    AnswerForm.LIST: "the values, separated by spaces",
    AnswerForm.PER_NODE: "a value for each node, separated by spaces",
    AnswerForm.NODE_PER_NODE: "a node or `none` for each node, separated by spaces",
    AnswerForm.LABELS: "a label for each node, separated by spaces",
    AnswerForm.NODES: "the nodes, separated by spaces",
    AnswerForm.GROUPS: "each group of nodes on a line of its own",
    AnswerForm.PAIRS: "the two nodes of each edge, separated by spaces",
    AnswerForm.PER_EDGE: "a value for each edge, in the order of the edges",
    AnswerForm.PER_PAIR: "each row of the matrix on a line of its own",
}


@dataclass(frozen=True)
class QuestionPage:
    """All that the templates show of one question."""

    question: Question
    topic: str

    @property
    def name(self) -> str:
        return self.question.name

    @property
    def path(self) -> str:
        return f"questions/{self.name}.html"

    @property
    def is_measure(self) -> bool:
        return self.name in MEASURES

    @property
    def summary(self) -> str:
        """The first sentence of what the function returns."""
        return _END_OF_SENTENCE.split(self.question.returns)[0]

    @property
    def builds_on(self) -> list["QuestionPage"]:
        """The questions in whose terms this one is defined, directly or through others."""
        pages = question_pages()
        names = [self.name]
        for name in names:  # the list grows, as in a breadth-first search
            for other in _CODE_SPAN.findall(pages[name].question.returns):
                if other in pages and other not in names:
                    names.append(other)
        return [pages[name] for name in names[1:]]

    @property
    def arguments(self) -> list[tuple[str, str, str]]:
        """Each argument after the graph: its name, and what a function and a program get."""
        return [(argument.name, *_argument_words(argument)) for argument in self.question.takes]

    @property
    def direction(self) -> str:
        return _DIRECTION_WORDS[self.question.direction]

    @property
    def weights(self) -> str:
        return _WEIGHT_WORDS[self.question.weights]

    @property
    def printed(self) -> str:
        """What a program prints, to end the sentence "The program prints"."""
        return _PRINTED_WORDS[self.question.form]

    @property
    def program_graphs(self) -> str:
        """The one kind of graph that `shell_call` sends, as the format cannot say which it is."""
        if self.question.direction is Direction.ANY:
            direction = "The graphs are undirected, unless you add `--where directed`."
        else:
            direction = f"The graphs are {self.question.direction.value}."
        if self.question.weights in (Weights.USED, Weights.REQUIRED):
            return f"An edge's line ends with its weight. {direction}"
        return direction

    @property
    def python_call(self) -> str:
        parameters = ", ".join(["graph", *(argument.name for argument in self.question.takes)])
        return (
            "from shapegen.testing import check\n\n"
            f"def my_function({parameters}):\n"
            "    ...  # your code\n\n"
            f'check(my_function, "{self.name}", convert="networkx")'
        )

    @property
    def shell_call(self) -> str:
        placeholders = "".join(f" {{{argument.name}}}" for argument in self.question.takes)
        options = "--format contest --first-node 1"
        return f"shapegen check {self.name} {options} -- ./my_program{placeholders}"

    @property
    def example(self) -> WorkedExample | None:
        return worked_example(self.question)

    @property
    def example_program(self) -> str:
        """A program to copy, which has the judge accept the example's answer."""
        example = self.example
        assert example
        lines = ["import shapegen as sg", "from shapegen.testing import validate", ""]
        lines.append(_assignment("graph", example.graph))
        keywords = []
        for name, value in example.arguments.items():
            if isinstance(value, int):
                keywords.append(f"{name}={value}")
            else:
                lines.append(_assignment(name, value))
                keywords.append(f"{name}={name}")
        if example.tolerance:
            keywords.append(f"tolerance={example.tolerance}")
        lines.append(_assignment("answer", example.answer))
        lines.append(_call("validate", ["graph", f'"{self.name}"', "answer", *keywords]))
        return "\n".join(lines)


@cache
def question_pages() -> dict[str, QuestionPage]:
    """By name, in the order of the topics."""
    pages = {}
    for topic, questions in TOPICS.items():
        for question in questions:
            pages[question.name] = QuestionPage(question, topic)
    return pages


def question_path(name: str) -> str | None:
    """The page of a question, or else of the measure with that name."""
    if name in question_pages():
        return question_pages()[name].path
    if name in MEASURES:
        return f"measures/{name}.html"
    return None


def _argument_words(argument: Argument) -> tuple[str, str]:
    for_function, for_program = _ARGUMENT_WORDS[argument.role]
    choices = ", ".join(map(repr, argument.choices))
    return for_function.format(choices=choices), for_program


def _assignment(name: str, value: Any) -> str:
    if not isinstance(value, Graph):
        return f"{name} = {value!r}"
    arguments = [str(value.order), repr([tuple(edge) for edge in value.edges.tolist()])]
    if value.directed:
        arguments.append("directed=True")
    if value.weights is not None:
        arguments.append(f"weights={value.weights.tolist()}")
    return _call(f"{name} = sg.Graph", arguments)


def _call(start: str, arguments: list[str]) -> str:
    """On one line if it fits, and otherwise with a line for each argument."""
    one_line = f"{start}({', '.join(arguments)})"
    if len(one_line) <= _MAX_COLUMNS:
        return one_line
    return f"{start}(\n" + "".join(f"    {argument},\n" for argument in arguments) + ")"
