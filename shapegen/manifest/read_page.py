"""Reading the keys that only a shape's page and picture use."""

from collections.abc import Mapping

from .document import Keys
from .knobs import Knob
from .model import Drawing, Peer, Reference, WorstCase
from .read_knobs import read_example
from .reading import Reading


def read_reference(reading: Reading, keys: Keys) -> Reference:
    data = reading.at(*keys)
    where = data.get("where")
    return Reference(
        title=data["title"],
        authors=tuple(data.get("authors", ())),
        year=data.get("year"),
        doi=data.get("doi"),
        url=data.get("url"),
        where=None if where is None else str(where),  # YAML reads a section such as 2.3 as a number
    )


def read_harm(reading: Reading, keys: Keys) -> WorstCase | None:
    data = reading.at(*keys)
    is_exact = "is" in data
    steps = reading.formula(*keys, "is" if is_exact else "min")
    when = reading.formula(*keys, "when")
    note = data.get("note", "").strip()
    if steps is None:
        return None
    return WorstCase(
        data["algorithm"].strip(), data["counted"].strip(), steps, is_exact, when, note
    )


def read_peers(reading: Reading) -> tuple[Peer, ...]:
    peers = []
    for library in reading.at("peers", default={}):
        peer = reading.attempt(_read_peer, "peers", library)
        if peer:
            peers.append(peer)
    return tuple(peers)


def _read_peer(reading: Reading, keys: Keys) -> Peer:
    data = reading.at(*keys)
    library = str(keys[-1])
    if isinstance(data, str):
        return Peer(library, call=data.strip())
    return Peer(
        library,
        call=data["call"].strip(),
        when=reading.formula(*keys, "when"),
        differs=data.get("differs", "").strip(),
    )


def read_drawing(reading: Reading, keys: Keys, parameters: Mapping[str, Knob]) -> Drawing:
    data = reading.at(*keys, default={})
    names = ["node", *reading.at(*keys, "let", default={})]
    is_polar = "polar" in data
    position_key = "polar" if is_polar else "position"
    return Drawing(
        example=read_example(reading, (*keys, "knobs"), parameters) if "knobs" in data else None,
        layout=data.get("layout"),
        lets=reading.formulas(*keys, "let", extra=["node"]),
        position=reading.formula(*keys, position_key, extra=names),
        is_polar=is_polar,
        when=reading.formula(*keys, "when"),
        group=reading.formula(*keys, "group", extra=names),
        plot=read_example(reading, (*keys, "plot"), parameters) if "plot" in data else None,
        caption=data.get("caption", "").strip(),
    )
