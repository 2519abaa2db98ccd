"""Short texts for types, values and paths, whatever their size."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035

from __future__ import annotations

import json
import reprlib
from enum import Enum
from typing import Any, Iterator, Sequence

from .nodes import ANYTHING, Choice, Entries, Items, Node, Refined, Row, Values
from .unions import plan_of

_WIDTH = 60
_LISTED = 8


def show(value: object) -> str:
    """The value as JSON would have it, cut to fit a line."""
    text = ""
    for piece in _pieces(value):
        text += piece
        if len(text) > _WIDTH:
            return text[: _WIDTH - 3] + "..."
    return text


def _pieces(value: Any) -> Iterator[str]:
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, (dict, list, tuple)):
        yield "{" if isinstance(value, dict) else "["
        for index, item in enumerate(value):
            yield ", " if index else ""
            yield from _pieces(item)
            if isinstance(value, dict):
                yield ": "
                yield from _pieces(value[item])
        yield "}" if isinstance(value, dict) else "]"
    elif isinstance(value, str):
        yield _quote(value[:_WIDTH])
    elif isinstance(value, int) and value.bit_length() > 2000:
        yield "a huge integer"
    elif value is None or isinstance(value, (int, float)):
        yield json.dumps(value)
    else:
        yield reprlib.repr(value)


def _quote(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def step(key: object) -> str:
    """One step of a path."""
    if isinstance(key, str):
        return f".{key}" if key.isidentifier() else f"[{_quote(key)}]"
    return f"[{show(key)}]"


def counted(count: int, unit: str) -> str:
    return f"{count} {unit}{'' if count == 1 else 's'}"


def alternatives(texts: Sequence[str]) -> str:
    texts = list(dict.fromkeys(texts))
    if len(texts) > _LISTED:
        texts[_LISTED - 1 :] = [f"{len(texts) - _LISTED + 1} others"]
    return (
        f"{', '.join(texts[:-1])} or {texts[-1]}" if len(texts) > 1 else "".join(texts)
    )


def describe(node: Node, levels: int = 2) -> str:
    return alternatives(_options(node, levels)) or "no value"


def _options(node: Node, levels: int) -> list[str]:
    if isinstance(node, Values):
        return [show(value) for value in node.values]
    if levels < 0:
        return [node.name or "..."]
    if isinstance(node, Choice):
        return [
            text
            for member in plan_of(node).members
            for text in _options(member, levels)
        ]
    if isinstance(node, Refined):
        if node.inner is ANYTHING:
            return [rule.expected for rule in node.rules[:1]]
        return _options(node.inner, levels - 1)
    if isinstance(node, Items):
        kind = "array" if issubclass(list, node.cls) else node.cls.__name__
        plain = node.item is ANYTHING or levels < 2
        return [kind if plain else f"{kind} of {_grouped(node.item, levels - 1)}"]
    if isinstance(node, Row):
        size = counted(len(node.head) + len(node.tail), "item")
        if node.rest is None:
            return [f"array of {size}"]
        return [f"array of at least {size}" if node.head or node.tail else "array"]
    if isinstance(node, Entries) and not issubclass(dict, node.cls):
        return [node.cls.__name__]
    return [node.name or "object"]


def _grouped(node: Node, levels: int) -> str:
    options = _options(node, levels)
    return f"({alternatives(options)})" if len(options) > 1 else describe(node, levels)
