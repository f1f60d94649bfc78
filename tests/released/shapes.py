"""Today's shapes, with their aliases, knobs, streams and the codes of their requirements."""

import json
from pathlib import Path

import yaml

import shapegen as sg

CATALOGUE = Path(sg.__file__).resolve().parent.parent / "catalogue"
FAST_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def shapes():
    files = {f"{path.parent.name}.{path.stem}": path for path in CATALOGUE.glob("*/*.y*ml")}
    found = {}
    for shape in sg.shapes():
        # The manifest's keys are public, while the attributes that hold its streams and requirements are not.
        manifest = yaml.load(files[shape.name].read_bytes(), FAST_LOADER)
        found[shape.name] = {
            "aliases": list(shape.aliases),
            "knobs": knobs_of(shape),
            "streams": ["native", *manifest.get("streams", {})],
            "codes": requirement_codes(manifest),
        }
    # Through JSON, so that the values have the types that a record gives back.
    return json.loads(json.dumps(found))


def knobs_of(shape):
    found = {}
    for position, (name, knob) in enumerate(shape.knobs.items()):
        entry = {"position": position, "type": knob.type, "default": knob.default}
        for bound in ("min", "max", "min_length", "max_length"):
            if getattr(knob, bound) is not None:
                entry[bound] = getattr(knob, bound)
        if knob.choices:
            entry["choices"] = knob.choices
        found[name] = entry
    return found


def requirement_codes(manifest):
    codes = set()
    for owner in (manifest, manifest["build"], *manifest.get("streams", {}).values()):
        for requirement in owner.get("requires", []):
            codes.add(requirement.get("code", "requirement-not-met"))
    return sorted(codes)
