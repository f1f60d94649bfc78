"""What today's surface has lost or changed of a recorded one. Each function yields a line for each breach."""

import math

BY_POSITION_OR_NAME = "positional_or_keyword"


def missing(noun, old, new):
    for name in old:
        if name not in new:
            yield f"{noun} {name} is gone"


def changed(subject, old, new, keys):
    """A key that the record lacks is free to appear."""
    for key in keys:
        if key in old and (key not in new or old[key] != new[key]):
            yield f"{subject}: {key} was {old[key]!r}, and is {new.get(key)!r}"


def shared(old, new):
    """Each name that both have, with its old entry and its new one."""
    for name in old:
        if name in new:
            yield name, old[name], new[name]


def python_breaches(old, new):
    yield from missing("name", old, new)
    for name, before, now in shared(old, new):
        yield from changed(name, before, now, ["kind"])
        yield from missing(f"{name}: base class", before.get("bases", []), now.get("bases", []))
        if "parameters" in before:
            yield from parameter_breaches(name, before["parameters"], now.get("parameters", {}))


def parameter_breaches(function, old, new):
    yield from missing(f"{function}: argument", old, new)
    for name, before, now in shared(old, new):
        subject = f"{function}: argument {name}"
        yield from changed(subject, before, now, ["position", "default"])
        if now["kind"] != BY_POSITION_OR_NAME or before["kind"].startswith("var_"):
            yield from changed(subject, before, now, ["kind"])
    for name, now in new.items():
        is_optional = "default" in now or now["kind"].startswith("var_")
        if name not in old and not is_optional:
            yield f"{function}: argument {name} is new and required"


def command_breaches(old, new):
    yield from missing("command", old, new)
    for name, before, now in shared(old, new):
        yield from argument_breaches(name, before["arguments"], now["arguments"])
        yield from flag_breaches(name, before["flags"], now["flags"])


def argument_breaches(command, old, new):
    if len(new) < len(old):
        yield f"{command}: argument {len(new) + 1} is gone"
    for position, now in enumerate(new):
        subject = f"{command}: argument {position + 1}"
        was_required = False
        if position < len(old):
            was_required = old[position]["required"]
            yield from changed(subject, old[position], now, ["count"])
        if now["required"] and not was_required:
            yield f"{subject} is now required"


def flag_breaches(command, old, new):
    yield from missing(f"{command}: flag", old, new)
    for flag, before, now in shared(old, new):
        yield from changed(f"{command}: flag {flag}", before, now, ["takes_value", "default"])
        if before["repeats"] and not now["repeats"]:
            yield f"{command}: flag {flag} can no longer be repeated"
    for flag, now in new.items():
        was_required = flag in old and old[flag]["required"]
        if now["required"] and not was_required:
            yield f"{command}: flag {flag} is now required"


def shape_breaches(old, new):
    yield from missing("shape", old, new)
    for name, before, now in shared(old, new):
        yield from missing(f"{name}: alias", before["aliases"], now["aliases"])
        yield from missing(f"{name}: stream", before["streams"], now["streams"])
        yield from missing(f"{name}: code", before["codes"], now["codes"])
        yield from missing(f"{name}: knob", before["knobs"], now["knobs"])
        for knob, old_knob, new_knob in shared(before["knobs"], now["knobs"]):
            yield from knob_breaches(f"{name}: knob {knob}", old_knob, new_knob)


def knob_breaches(subject, old, new):
    yield from changed(subject, old, new, ["position", "type", "default"])
    yield from missing(f"{subject}: choice", old.get("choices", []), new.get("choices", []))
    for bound in ("min", "min_length"):
        if new.get(bound, -math.inf) > old.get(bound, -math.inf):
            yield f"{subject}: {bound} has risen to {new[bound]}"
    for bound in ("max", "max_length"):
        if new.get(bound, math.inf) < old.get(bound, math.inf):
            yield f"{subject}: {bound} has fallen to {new[bound]}"
