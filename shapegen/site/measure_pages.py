"""What is shown of each measure: calls to copy, and every shape's formulas for it."""

from typing import NamedTuple

from ..measures import MEASURES
from ..testing.questions import QUESTIONS
from .definitions import Definitions, definitions
from .pages import Page, Row
from .questions import question_pages


class Statement(NamedTuple):
    """One shape's invariants about a measure, and the names in them."""

    page: Page
    rows: list[Row]
    definitions: Definitions


class MeasurePage(NamedTuple):
    name: str
    statements: list[Statement]

    @property
    def path(self) -> str:
        return f"measures/{self.name}.html"

    @property
    def has_question_page(self) -> bool:
        """Whether a topic has a question of this name, which `check` asks in its place."""
        return self.name in question_pages()

    @property
    def check_example(self) -> str:
        """A program in which only the body of the function is left to write."""
        takes = [argument.name for argument in QUESTIONS[self.name].takes]
        return "\n".join(
            [
                "from shapegen.testing import check",
                "",
                f"def my_{self.name}({', '.join(['graph', *takes])}):",
                "    ...  # your code; graph is a networkx graph",
                "",
                f'check(my_{self.name}, "{self.name}", convert="networkx")',
            ]
        )


def measure_pages(pages: list[Page]) -> list[MeasurePage]:
    found = {name: MeasurePage(name, []) for name in MEASURES}
    for page in pages:
        rows_by_measure: dict[str, list[Row]] = {}
        for row in page.rows:
            rows_by_measure.setdefault(row.claim.measure, []).append(row)
        for name, rows in rows_by_measure.items():
            formulas = [formula for row in rows for formula in row.formulas]
            statement = Statement(page, rows, definitions(page.shape, formulas))
            found[name].statements.append(statement)
    return list(found.values())
