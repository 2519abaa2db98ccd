"""Recursion on the heap, for types and values that nest deeper than Python's stack."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035, UP047

from __future__ import annotations

from typing import Any, Generator, TypeVar

_T = TypeVar("_T")

Steps = Generator[Any, Any, _T]
"""A function that calls another of its kind by yielding it, and is sent the result."""

MAX_DEPTH = 1000
"""The most levels of nesting that the validator follows in a value."""


class TooDeepError(Exception):
    """A value nests too deeply, or holds itself."""


def run(steps: Steps[_T]) -> _T:
    stack: list[Steps[Any]] = [steps]
    result: Any = None
    while stack:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as stop:
            stack.pop()
            result = stop.value
    return result  # type: ignore[no-any-return]
