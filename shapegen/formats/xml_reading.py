"""Reading XML, event by event, with expat told to accept no entity and to fetch nothing."""

from abc import ABC, abstractmethod
from typing import Any
from xml.parsers import expat

from ..errors import ShapegenError, shorten
from ..files import guess_encoding
from .listing import PassedOver
from .source import ENCODING_ADVICE, Source
from .table import number

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_INTEGER_TYPES = ("int", "long", "integer", "short", "byte")
_REAL_TYPES = ("float", "double")


class XmlReader(ABC):
    """What the readers of GraphML and GEXF share. A name is "NAMESPACE TAG", or only the tag."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._passed_over = PassedOver(source)
        # A file saved again as UTF-16 still declares its old encoding, so its bytes decide.
        # An encoding that the caller names overrides the declaration too.
        is_recoded = guess_encoding(source.head()) != "utf-8" or source.encoding is not None
        self._parser = expat.ParserCreate("utf-8" if is_recoded else None, namespace_separator=" ")

    @abstractmethod
    def start(self, name: str, attributes: dict[str, str]) -> None: ...

    @abstractmethod
    def end(self, name: str) -> None: ...

    @abstractmethod
    def characters(self, text: str) -> None: ...

    def parse(self) -> None:
        """Call the three handlers for the whole file."""
        parser = self._parser
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.CharacterDataHandler = self.characters
        parser.EntityDeclHandler = self._refuse_entity
        parser.SkippedEntityHandler = self._refuse_entity
        parser.specified_attributes = True
        try:
            content = self.source.utf8_data()
            # XML allows no space before its declaration, but people leave some.
            parser.Parse(next(content).lstrip(), False)
            for data in content:
                parser.Parse(data, False)
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            message = f"this is not valid XML: {expat.ErrorString(error.code)}"
            if "invalid token" in str(error):
                message += f"; if it holds accented letters, {ENCODING_ADVICE}"
            raise self.source.error(message, error.lineno) from None
        except (LookupError, ValueError) as error:
            message = f"its encoding cannot be read ({error}); save it as UTF-8"
            raise self.source.error(message, 1, "bad-encoding") from None

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    def error(self, message: str) -> ShapegenError:
        return self.source.error(message, self.line)

    def pass_over(self, what: str) -> None:
        self._passed_over.note(what, self.line)

    def typed_value(self, text: str, kind: str, holder: str) -> Any:
        """The text as a value of a declared type. `holder` names the declaration, for errors."""
        if kind not in ("boolean", *_INTEGER_TYPES, *_REAL_TYPES):
            return text
        word = text.strip().lower()
        if not word:
            return None
        value = _BOOLEANS.get(word) if kind == "boolean" else number(word)
        if value is None or (kind in _INTEGER_TYPES and type(value) is not int):
            raise self.error(f"'{shorten(word, 40)}' is not a valid {kind}, the type of {holder}")
        return float(value) if kind in _REAL_TYPES else value

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self.error(
            f"the file uses the XML entity '{shorten(name, 40)}'; "
            "entities are refused, as they can be bombs"
        )
