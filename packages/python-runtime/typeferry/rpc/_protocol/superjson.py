"""superjson's envelope, to and from the JSON forms that generated types describe."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from .messages import encode

_UNDEFINED = object()
_KEY = re.compile(r"\.((?:\\.|[^.])*)", re.DOTALL)


class _Pairs(list):  # type: ignore[type-arg]
    """A `Map`, which stays a list for as long as paths lead through it."""


def serialize(value: Any, rich: Mapping[Any, str]) -> dict[str, Any]:
    """`rich` says which paths hold a `Date`, `URL`, `bigint`, `set` or `map`.

    A `number map` is a map whose keys are numbers.
    """
    if not rich:
        return {"json": value}
    plain, tree = _annotate(json.loads(encode(value)), list(rich.items()))
    return (
        {"json": plain, "meta": {"values": tree, "v": 1}} if tree else {"json": plain}
    )


def _annotate(value: Any, rich: list[tuple[Any, str]]) -> tuple[Any, Any]:
    """The value as it travels, and its annotations: `[kind, inner]`, or just inner."""
    if not rich:
        return value, None
    rich = _applying(rich, value)
    kinds = {kind for path, kind in rich if not path}
    if isinstance(value, str):
        return value, sorted(kinds & {"Date", "URL"})[:1]
    if not isinstance(value, (list, dict)):
        is_big = "bigint" in kinds and type(value) in (int, float)
        return (str(int(value)), ["bigint"]) if is_big else (value, None)
    is_map = isinstance(value, dict) and bool(kinds & {"map", "number map"})
    inner: dict[str, Any] = {}
    for row, key in enumerate(value):
        key = key if isinstance(value, dict) else row
        below = [(p[1:], kind) for p, kind in rich if p and p[0] in (None, str(key))]
        value[key], tree = _annotate(value[key], below)
        name = f"{row}.1" if is_map else re.sub(r"[\\.]", r"\\\g<0>", str(key))
        if isinstance(tree, dict):
            inner.update({f"{name}.{path}": each for path, each in tree.items()})
        elif tree:
            inner[name] = tree
    if isinstance(value, dict) and is_map:
        as_key: Any = float if "number map" in kinds else str
        return [[as_key(key), item] for key, item in value.items()], ["map", inner]
    return value, ["set", inner] if isinstance(
        value, list
    ) and "set" in kinds else inner


def _applying(rich: list[tuple[Any, str]], value: Any) -> list[tuple[Any, str]]:
    """Without the paths that start with a tag which `value` does not have."""
    found = []
    for path, kind in rich:
        if not path or not isinstance(path[0], tuple):
            found.append((path, kind))
        elif isinstance(value, dict) and value.get(path[0][0]) in path[0][1:]:
            found.append((path[1:], kind))
    return found


def deserialize(envelope: Any) -> Any:
    """Raises a built-in error if `envelope` is not superjson's."""
    meta = envelope.get("meta")
    root = [envelope["json"]]
    if not meta:
        return root[0]
    _restore(root, ["0"], meta.get("values"))
    # With the option `dedupe`, a value that occurs again is null there.
    shared = meta.get("referentialEqualities") or {}
    if isinstance(shared, list):
        shared = shared[1] if len(shared) > 1 else {}
    for source, targets in shared.items():
        holder, key = _locate(root, ["0", *_keys(source)])
        for target in targets:
            other, other_key = _locate(root, ["0", *_keys(target)])
            if other[other_key] is None and not target.startswith(f"{source}."):
                other[other_key] = holder[key]
    return _plain(root[0])


def _keys(path: str) -> list[str]:
    return [re.sub(r"\\([\\.])", r"\1", key) for key in _KEY.findall(f".{path}")]


def _locate(holder: Any, path: Sequence[str]) -> tuple[Any, Any]:
    for key in path[:-1]:
        holder = holder[int(key) if isinstance(holder, list) else key]
    return holder, int(path[-1]) if isinstance(holder, list) else path[-1]


def _restore(root: list[Any], path: list[str], tree: Any) -> None:
    kind, *rest = tree if isinstance(tree, list) else (None, tree)
    for name, inner in (rest[0] or {}).items() if rest else ():
        _restore(root, path + _keys(name), inner)
    holder, key = _locate(root, path)
    if kind == "undefined":
        holder[key] = _UNDEFINED
    elif kind == "bigint":
        holder[key] = int(holder[key])
    elif kind == "number":
        holder[key] = float(holder[key])
    elif kind == "map":
        holder[key] = _Pairs(holder[key])


def _plain(value: Any) -> Any:
    """As in `JSON.stringify`, `undefined` is absent in an object, and else null."""
    if isinstance(value, _Pairs):
        value = {k if isinstance(k, str) else json.dumps(k): item for k, item in value}
    if isinstance(value, dict):
        return {k: _plain(item) for k, item in value.items() if item is not _UNDEFINED}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return None if value is _UNDEFINED else value
