"""Reading the keys that only a shape's page and picture use."""

from collections.abc import Mapping

from .document import Keys
from .knobs import Knob
from .model import Drawing, Harm, Peer, Reference
from .read_knobs import read_example
from .reading import Reading


def read_reference(reading: Reading, keys: Keys) -> Reference:
    data = reading.at(*keys)
    where = None if data.get("where") is None else str(data["where"])
    return Reference(
        data["title"],
        tuple(data.get("authors", ())),
        data.get("year"),
        data.get("doi"),
        data.get("url"),
        where,
    )


def read_harm(reading: Reading, keys: Keys) -> Harm | None:
    data = reading.at(*keys)
    count, when = (
        reading.formula(*keys, "is" if "is" in data else "min"),
        reading.formula(*keys, "when"),
    )
    note = data.get("note", "").strip()
    return (
        Harm(data["algorithm"].strip(), data["counted"].strip(), count, "is" in data, when, note)
        if count
        else None
    )


def read_peer(reading: Reading, keys: Keys) -> Peer:
    data, library = reading.at(*keys), str(keys[-1])
    if isinstance(data, str):
        return Peer(library, data.strip())
    return Peer(
        library,
        data["call"].strip(),
        reading.formula(*keys, "when"),
        data.get("differs", "").strip(),
    )


def read_drawing(reading: Reading, keys: Keys, parameters: Mapping[str, Knob]) -> Drawing:
    data = reading.at(*keys, default={})
    names = ["node", *reading.at(*keys, "let", default={})]
    return Drawing(
        example=read_example(reading, (*keys, "knobs"), parameters) if "knobs" in data else None,
        layout=data.get("layout"),
        lets=reading.formulas(*keys, "let", extra=["node"]),
        position=reading.formula(*keys, "polar" if "polar" in data else "position", extra=names),
        is_polar="polar" in data,
        when=reading.formula(*keys, "when"),
        group=reading.formula(*keys, "group", extra=names),
        plot=read_example(reading, (*keys, "plot"), parameters) if "plot" in data else None,
        caption=data.get("caption", "").strip(),
    )
