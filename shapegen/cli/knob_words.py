"""A shape's knobs, from the words that people type: `n=5`, `--n 5`, `--directed`, or just `5`."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import KnobError, shorten
from ..manifest.knobs import LIST_TYPES, NUMBER_TYPES, Knob
from ..manifest.model import Shape
from ..registry import calls, names, recipes
from . import usage_hints, vocabulary

# 0 and 1 are left out, so that the seed in `gnp 10 .5 1` is not taken for `directed`.
_TRUTH_WORDS = ("true", "false", "yes", "no", "on", "off")
_NUMBER_WORDS = ("inf", "none", "null")


def is_flag(word: str) -> bool:
    """`--seed` and `-n` are flags. `-5` and `-` are not."""
    return re.match(r"--?[A-Za-z]", word) is not None and word != "-inf"


def is_assignment(word: str) -> bool:
    return re.match(r"\s*[^\W\d][\w-]*\s*=", word) is not None


def is_name(word: str) -> bool:
    return re.fullmatch(r"[^\W\d][\w.-]*", word) is not None


def is_number(word: str) -> bool:
    return re.fullmatch(r"[-+]?(\d[\d_]*(\.\d*)?|\.\d+)([eE][-+]?\d+)?%?", word) is not None


def typed_knobs(shape: Shape) -> dict[str, Knob]:
    """All that can be given by name: the knobs, the seed, a setting's own knobs, and the stream."""
    takes = shape.setting.takes if shape.setting else {}
    stream = Knob("stream", "choice", choices=tuple(shape.streams), summary="How it is drawn.")
    return {**takes, **shape.parameters, "stream": stream}


def recipe_knobs(shape: Shape, recipe: str) -> dict[str, str]:
    """The text of each knob in a recipe's brackets, which may be given by position."""
    reader = KnobReader(shape, {}, takes_measures=False)
    reader.read([item.strip() for item in recipes.split_items(recipe)[1]])
    return reader.texts()


class KnobReader:
    """Reads words as the knobs of one shape.

    Named knobs are set first. Bare values then fill the other knobs, in the manifest's order.
    """

    def __init__(self, shape: Shape, in_recipe: Mapping[str, str], takes_measures: bool) -> None:
        self.shape = shape
        self.knobs = typed_knobs(shape)
        self.in_recipe = in_recipe
        self.takes_measures = takes_measures
        # Each as `name=text`. They override the recipe's.
        self.assignments: list[str] = []
        self.measure_words: list[str] = []
        self.has_unknown_flag = False

    def read(self, words: Sequence[str]) -> None:
        # `m=3, n=4` has a comma after a word.
        rest = [word.removesuffix(",") for word in words if word != ","]
        rest = _without_times_signs(rest)
        bare = []
        while rest:
            word = rest.pop(0)
            if is_flag(word):
                self._read_flag(word, rest)
            elif is_assignment(word):
                name, _, text = word.partition("=")
                self._set(self._knob_name(name), text)
            elif word in self.knobs and rest and is_number(rest[0]) and self._is_numeric(word):
                self._read_flag(f"--{word}", rest)  # as in `seed 4`
            elif not self._read_keyword(word):
                bare.append(word)
        self._read_positions(bare)

    def texts(self) -> dict[str, str]:
        return {**self.in_recipe, **recipes.assignments(self.assignments)}

    def values(self) -> dict[str, Any]:
        texts = self.texts()
        known = {name: text for name, text in texts.items() if name in self.knobs}
        for name in texts:
            if name not in known:
                usage_hints.refuse_with_a_way(self.shape, name, known)
        try:
            return calls.parse_knobs(self.shape, texts)
        except KnobError as error:
            if error.code == "unknown-knob" and self.has_unknown_flag:
                raise usage_hints.with_pointer_to_options(error) from None
            raise

    def open_knobs(self) -> list[Knob]:
        """The knobs that bare values fill, in order."""
        taken = {"stream", *self.texts()}
        setting = self.shape.setting
        if setting:  # K5 has its n, and cocktail-party computes its parts
            taken.update(re.findall(r"\{(\w+)\}", setting.name), setting.formulas)
        return [knob for name, knob in self.knobs.items() if name not in taken]

    def _is_numeric(self, name: str) -> bool:
        is_measure = self.takes_measures and vocabulary.find_measure(name)
        return self.knobs[name].type in NUMBER_TYPES + LIST_TYPES and not is_measure

    def _set(self, name: str, text: str) -> None:
        knob = self.knobs.get(name)
        if knob and knob.type == "graph":
            text = _with_named_knobs(text.strip())
        self.assignments.append(f"{name}={text}")

    def _knob_name(self, typed: str) -> str:
        name = typed.strip().replace("-", "_")
        if name not in self.knobs and name.lower() in self.knobs:
            return name.lower()
        return name

    def _read_flag(self, word: str, rest: list[str]) -> None:
        """Read one flag, and take its value from `rest` if it needs one."""
        typed, has_value, text = word.lstrip("-").partition("=")
        name = self._knob_name(typed)
        attached = re.fullmatch(r"-([A-Za-z])([-.\d].*)", word)
        if attached and name not in self.knobs:  # as in -n10
            self._set(self._knob_name(attached[1]), attached[2])
        elif name not in self.knobs:
            self._read_other_flag(word, name, text if has_value else None, rest)
        elif has_value:
            self._set(name, text)
        else:
            self._set(name, self._take_value(word, self.knobs[name], rest))

    def _take_value(self, flag: str, knob: Knob, rest: list[str]) -> str:
        if knob.type == "bool":
            usage_hints.refuse_digit_after_switch(flag, rest)
            has_value = bool(rest) and rest[0].lower() in _TRUTH_WORDS
            return rest.pop(0) if has_value else "true"
        if not rest or is_flag(rest[0]) or is_assignment(rest[0]):
            message = f"{self.shape.name}: {flag} needs a value; {knob.name} is {knob.accepted()}"
            raise KnobError("bad-recipe", message)
        if knob.type in LIST_TYPES:
            return _take_list(rest)
        return rest.pop(0)

    def _read_other_flag(self, word: str, name: str, text: str | None, rest: list[str]) -> None:
        """Read a flag that is not the name of a knob."""
        if text is None:
            if self._read_negation(name) or self._is_always_so(name):
                return
            if self.takes_measures and vocabulary.find_measure(name):
                self.measure_words.append(name)
                return
        usage_hints.refuse_mistyped_option(word, name, self.knobs)
        if text is None:
            text = rest.pop(0) if rest and not is_flag(rest[0]) else "true"
        self.has_unknown_flag = True
        # The registry reports an unknown knob, and knows what other libraries call ours.
        self._set("directed" if name in ("undirected", "no_directed") else name, text)

    def _read_negation(self, name: str) -> bool:
        """Read `no_directed` or `undirected`."""
        for prefix in ("no_", "un"):
            knob = self.knobs.get(name.removeprefix(prefix))
            if knob and knob.type == "bool":
                self._set(knob.name, "false")
                return True
        return False

    def _is_always_so(self, name: str) -> bool:
        """Whether it asks for the only direction that the shape has, as `petersen --undirected`."""
        direction = str(self.shape.directed or "false").lower()
        if name == "directed":
            return direction == "true"
        return name in ("undirected", "no_directed") and direction == "false"

    def _read_keyword(self, word: str) -> bool:
        """Read a bare word that needs no position: a switch, a choice, or a measure."""
        if not re.fullmatch(r"[^\W\d][\w, -]*", word):
            return False
        name = self._knob_name(word)
        if self.takes_measures and vocabulary.find_measure(name):
            self.measure_words.append(word)
            return True
        if name in self.knobs and self.knobs[name].type == "bool":
            self._set(name, "true")
            return True
        if name not in self.knobs and self._read_negation(name):
            return True
        choosing = [knob for knob in self.knobs.values() if word in knob.choices]
        if len(choosing) == 1:
            self._set(choosing[0].name, word)
            return True
        if self.takes_measures and not choosing and not self._could_be_a_value(word):
            self.measure_words.append(word)
            return True
        return False

    def _could_be_a_value(self, word: str) -> bool:
        if word.lower() in (*_TRUTH_WORDS, *_NUMBER_WORDS):
            return True
        takes_a_graph = any(knob.type == "graph" for knob in self.knobs.values())
        return takes_a_graph and names.find(word) is not None

    def _read_positions(self, bare: list[str]) -> None:
        open_knobs = self.open_knobs()
        order = [knob.name for knob in open_knobs]
        while bare:
            if not open_knobs or not _could_fit(open_knobs[0], bare[0]):
                next_knob = open_knobs[0] if open_knobs else None
                message = usage_hints.stray_value(
                    self.shape, shorten(bare[0], 60), next_knob, order
                )
                raise KnobError("bad-recipe", f"{self.shape.name}: {message}")
            knob = open_knobs.pop(0)
            if knob.type in LIST_TYPES and not _needs_numbers(open_knobs):
                self._set(knob.name, _take_list(bare))  # as in `multipartite 2 3 4`
                continue
            if knob.type == "graph":
                self._set(knob.name, _take_graph(bare))
                continue
            if knob.type in NUMBER_TYPES and _needs_numbers(open_knobs):
                bare[:1] = _dimensions(bare[0])
            self._set(knob.name, bare.pop(0))


def _could_fit(knob: Knob, word: str) -> bool:
    """A quick test of the kind of value. The knob itself checks it in full."""
    if knob.type == "bool":
        return word.lower() in _TRUTH_WORDS
    if knob.type in ("choice", "graph"):
        return not is_number(word) or word in knob.choices
    return not is_name(word) or word.lower() in _NUMBER_WORDS


def _needs_numbers(knobs: Sequence[Knob]) -> bool:
    return any(knob.type in NUMBER_TYPES + LIST_TYPES and knob.name != "seed" for knob in knobs)


def _without_times_signs(words: list[str]) -> list[str]:
    """`3 x 4` and `3 by 4` are `3 4`."""
    kept = []
    for position, word in enumerate(words):
        around = words[max(position - 1, 0) : position + 2 : 2]
        if word not in ("x", "by") or len(around) < 2 or not all(map(str.isdigit, around)):
            kept.append(word)
    return kept


def _dimensions(word: str) -> list[str]:
    """`3x4` and `3,4` are two values. `1,000` is not."""
    if re.fullmatch(r"[1-9]\d*([x,]([1-9]\d*|0?\.\d+))+", word):
        return re.split("[x,]", word)
    return [word]


def _take_list(words: list[str]) -> str:
    """Remove a list from the start of the words. It is one word, or a run of numbers."""
    entries = [words.pop(0)]
    while words and is_number(entries[-1]) and is_number(words[0]):
        entries.append(words.pop(0))
    return ",".join(entries)


def _take_graph(words: list[str]) -> str:
    """Remove a recipe from the start of the words. In `weighted grid 3 4` it has the numbers."""
    name = words.pop(0)
    shape = names.find(name) if is_name(name) else None
    if shape is None or not _needs_numbers(KnobReader(shape, {}, False).open_knobs()):
        return name
    values = []
    while words and is_number(_dimensions(words[0])[0]):
        values.append(words.pop(0))
    return f"{name}({', '.join(values)})" if values else name


def _with_named_knobs(recipe: str) -> str:
    """The value of a graph knob as the registry reads it: `grid(3, 4)` is `grid(m=3, n=4)`."""
    name, bracket, _ = recipe.partition("(")
    shape = names.find(name.strip()) if bracket and not recipes.is_literal(recipe) else None
    if shape is None:
        return recipe
    return usage_hints.recipe_text(name, recipe_knobs(shape, recipe))
