"""Hints for a key or a value that the schema does not know, by meaning before spelling."""

from collections.abc import Collection

from ..errors import did_you_mean, suggest

# For each word of the schema, what people write who know other tools. Where a word is listed
# twice, the place in the manifest decides.
_OTHER_WORDS = {
    "knobs": "params parameters parameter args arguments options inputs",
    "let": "vars variables constants definitions defs where with",
    "invariants": "facts properties props measures formulas claims expect asserts",
    "requires": "constraints conditions preconditions",
    "seeded": "random seed stochastic randomized randomised",
    "summary": "title help doc desc description",
    "references": "refs citations sources",
    "drawing": "layout picture",
    "order": "n nodes vertices num_nodes node_count num_vertices size",
    "edges": "rules links arcs edge_list",
    "for": "foreach for_each each loop loops over",
    "if": "when where condition filter",
    "when": "if where condition",
    "chance": "p prob probability",
    "is": "value equals exact formula",
    "mean": "expected expectation expected_value average avg",
    "variance": "var",
    "within": "tolerance tol error",
    "min": "minimum low lower at_least",
    "max": "maximum high upper at_most",
    "default": "value",
    "sweep": "range",
    "choices": "options values enum",
    "int": "integer",
    "real": "float double number",
    "bool": "boolean flag",
    "choice": "str string enum",
    "ints": "list array integers",
    "reals": "floats",
}


def meant_word(word: str, known: Collection[str]) -> str | None:
    """The known key or value that has the same meaning as the word, if there is one."""
    typed = word.lower().replace("-", "_")
    for ours, others in _OTHER_WORDS.items():
        if ours in known and typed in others.split():
            return ours
    return None


def word_hint(word: str, known: Collection[str], noun: str) -> str:
    """The end of a sentence about an unknown key or value."""
    meant = meant_word(word, known)
    if meant:
        return did_you_mean([meant])
    return suggest(word, known, noun)
