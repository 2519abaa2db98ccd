"""The `Annotated` pairs that limit values. Each has its meaning in JSON Schema."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100, UP035

from __future__ import annotations

import operator
import re
from typing import Any, Callable, Hashable, Iterable, Pattern

from .._errors import UncheckableTypeError
from .._graph.display import alternatives, counted, show
from .._graph.nodes import Rule, is_number, is_whole, wire_key
from .._trampoline import MAX_DEPTH, Steps, TooDeepError, run

_ARRAYS = (list, tuple)
_BOUNDS = {
    "minimum": (operator.ge, "at least"),
    "maximum": (operator.le, "at most"),
    "exclusiveMinimum": (operator.gt, "more than"),
    "exclusiveMaximum": (operator.lt, "less than"),
}
_SIZES: dict[str, tuple[Any, Callable[[int, int], bool], str, str]] = {
    "minLength": (str, operator.ge, "at least", "character"),
    "maxLength": (str, operator.le, "at most", "character"),
    "minItems": (_ARRAYS, operator.ge, "at least", "item"),
    "maxItems": (_ARRAYS, operator.le, "at most", "item"),
    "minProperties": (dict, operator.ge, "at least", "key"),
    "maxProperties": (dict, operator.le, "at most", "key"),
}


def pairs_in(metadata: Iterable[object]) -> list[tuple[str, Any]]:
    """Metadata of any other shape belongs to other tools."""
    return [
        (item[0], item[1])
        for item in metadata
        if isinstance(item, tuple) and len(item) == 2 and isinstance(item[0], str)
    ]


def compile_pattern(pattern: str) -> Pattern[str]:
    try:
        return re.compile(pattern)
    except (re.error, TypeError) as error:
        raise UncheckableTypeError(
            f"{pattern!r} is not a valid pattern: {error}"
        ) from None


def rule_for(name: str, limit: Any) -> Rule | None:
    numeric = name in _BOUNDS or name in _SIZES or name == "multipleOf"
    if numeric and (not is_number(limit) or (name == "multipleOf" and limit <= 0)):
        raise UncheckableTypeError(f"{limit!r} is not a valid {name}")
    if name in _BOUNDS:
        within, words = _BOUNDS[name]
        return Rule(
            lambda v: not is_number(v) or within(v, limit), f"{words} {show(limit)}"
        )
    if name in _SIZES:
        kind, fits, words, unit = _SIZES[name]
        expected = f"{words} {counted(limit, unit)}"
        return Rule(lambda v: not isinstance(v, kind) or fits(len(v), limit), expected)
    if name == "multipleOf":
        return Rule(
            lambda v: not is_number(v) or _divides(limit, v), f"a multiple of {limit}"
        )
    if name == "pattern":
        pattern = compile_pattern(limit)
        expected = f"a string that matches {pattern.pattern[:100]}"
        return Rule(
            lambda v: not isinstance(v, str) or bool(pattern.search(v)), expected
        )
    if name == "enum":
        expected = alternatives([show(each) for each in limit])
        return Rule(lambda v: not is_number(v) or v in limit, expected)
    return _SWITCHES.get(name) if limit else None


def for_each_key(rule: Rule) -> Rule:
    return Rule(
        lambda v: not isinstance(v, dict) or all(map(rule.holds, v)),
        f"keys that are each {rule.expected}",
    )


def _divides(divisor: float, value: float) -> bool:
    try:
        return (float(value) / divisor).is_integer()
    except OverflowError:
        return False


def _unique(items: Any) -> bool:
    """Numbers each distinct structure, so that comparing two items never descends
    into them.
    """
    numbers: dict[Hashable, int] = {}
    known: dict[int, Hashable] = {}

    def key_of(value: Any, depth: int) -> Steps[Hashable]:
        if depth > MAX_DEPTH:
            raise TooDeepError
        if id(value) not in known:
            parts = []
            for part in value.values() if isinstance(value, dict) else value:
                nested = isinstance(part, (dict, list, tuple))
                parts.append(
                    (yield key_of(part, depth + 1)) if nested else wire_key(part)
                )
            shape = (
                frozenset(zip(value, parts))
                if isinstance(value, dict)
                else tuple(parts)
            )
            known[id(value)] = (list, numbers.setdefault(shape, len(numbers)))
        return known[id(value)]

    keys = {
        run(key_of(item, 1))
        if isinstance(item, (dict, list, tuple))
        else wire_key(item)
        for item in items
    }
    return len(keys) == len(items)


_SWITCHES = {
    "integer": Rule(lambda v: not is_number(v) or is_whole(v), "integer"),
    "notNull": Rule(lambda v: v is not None, "anything but null"),
    "uniqueItems": Rule(
        lambda v: not isinstance(v, _ARRAYS) or _unique(v), "unique items"
    ),
}
