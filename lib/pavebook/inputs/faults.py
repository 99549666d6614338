"""Puts into words what is wrong with a key."""

import difflib
from collections.abc import Iterable

from pydantic_core import ErrorDetails

from .model import Part


def suggest(word: str, known: Iterable[str]) -> str:
    options = list(known)
    near = difflib.get_close_matches(word, options, 1, 0.7) or [
        name for name in options if word and word in name.split("_")
    ]
    near = near or difflib.get_close_matches(word, options, 1, 0.55)
    return f" (did you mean '{near[0]}'?)" if near else ""


def describe(model: type[Part], detail: ErrorDetails) -> str:
    place = detail["loc"]
    path = ".".join(str(part + 1 if isinstance(part, int) else part) for part in place)
    *parents, key = [part for part in place if isinstance(part, str)]
    for parent in parents:
        model = model.item_model(parent) or model
    given = excerpt(detail["input"])
    if detail["type"] == "extra_forbidden":
        hint = suggest(key, model.model_fields) or f". The keys are {', '.join(model.model_fields)}"
        return f"{path}: is not a known key, given '{given}'{hint}"
    if field := model.field(key):
        fault = "is missing" if detail["type"] == "missing" else f"'{given}' {detail['ctx']['error']}"
        return f"{path}: {fault}. Wanted: {field.wanted}"
    sizes = detail.get("ctx", {})
    fault = {
        "missing": "is missing",
        "too_short": f"needs at least {sizes.get('min_length')} item(s)",
        "too_long": f"has more than the limit of {sizes.get('max_length')} items",
    }.get(detail["type"], f"'{given}' has the wrong shape")
    return (
        f"{path}: {fault}. Wanted: a list whose items have the keys "
        f"{', '.join((model.item_model(key) or model).model_fields)}"
    )


def excerpt(value: object) -> str:
    text = "".join(character if character.isprintable() else " " for character in str(value)[:61])
    return text if len(text) <= 60 else text[:57] + "..."
