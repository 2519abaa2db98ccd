"""Parses JSON text as the standard library does, but faster where a parser is at
hand.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP007, UP035

from __future__ import annotations

import json
from importlib import import_module
from typing import Any, Callable, NoReturn, Union

from ._errors import Problem, ValidationError
from ._graph.display import show

Text = Union[str, bytes, bytearray, memoryview]
Parser = Callable[[Any], Any]

PARSERS = ("msgspec.json", "orjson", "pydantic_core")
"""The modules that are tried, fastest first."""

_DIGITS_AS_ZERO = bytes.maketrans(b"123456789", b"000000000")


def parse(text: Text) -> Any:
    """The value of `text`. Bad JSON raises `ValidationError`."""
    if not isinstance(text, (str, bytes)):
        if not isinstance(text, (bytearray, memoryview)):
            raise TypeError(f"Expected JSON as str or bytes, got {show(text)}.")
        text = bytes(text)
    fast = _chosen[0] if _chosen else _choose()
    if fast:
        try:
            return fast(text)
        except Exception:  # noqa: BLE001, S110
            # Each refuses some valid JSON, such as half of a surrogate pair, and
            # words its errors in its own way. So the standard library decides.
            pass
    return _parse_slowly(text)


_chosen: list[Parser | None] = []


def _choose() -> Parser | None:
    _chosen[:] = [next(filter(None, map(load_parser, PARSERS)), None)]
    return _chosen[0]


def load_parser(name: str) -> Parser | None:
    """None if it is not installed, or too old to refuse `NaN`."""
    try:
        module = import_module(name)
        parser: Parser = (
            (lambda text: module.from_json(text, allow_inf_nan=False))
            if name == "pydantic_core"
            else (module.loads if name == "orjson" else module.decode)
        )
        is_exact = parser(str(2**64 + 1)) == 2**64 + 1
    except (ImportError, AttributeError, TypeError, ValueError):
        return None
    return parser if is_exact else _without_long_numbers(parser)


def _without_long_numbers(parser: Parser) -> Parser:
    """For a parser that rounds the integers which do not fit in 64 bits."""

    def guarded(text: str | bytes) -> Any:
        data = text.encode() if isinstance(text, str) else text
        if b"0" * 19 in data.translate(_DIGITS_AS_ZERO):
            raise ValueError("a number may be too long")
        return parser(data)

    return guarded


class _ConstantError(Exception):
    """The text holds `NaN` or `Infinity`."""


def _refuse(constant: str) -> NoReturn:
    raise _ConstantError(constant)


_decode = json.JSONDecoder(parse_constant=_refuse).decode


def _parse_slowly(text: str | bytes) -> Any:
    try:
        source = text.decode() if isinstance(text, bytes) else text
        return _decode(source[1:] if source.startswith("\ufeff") else source)
    except _ConstantError as error:
        got = str(error)
    except json.JSONDecodeError as error:
        rest = error.doc[error.pos : error.pos + 20]
        reason = error.msg.replace(" starting at", "").replace(" at", "")
        place = f"line {error.lineno}, column {error.colno}"
        got = f"{show(rest) if rest else 'the end of the text'} at {place} ({reason})"
    except UnicodeDecodeError as error:
        got = f"text that is not UTF-8 at byte {error.start}"
    except RecursionError:
        got = "text that is nested too deeply"
    except ValueError:
        got = "an integer with too many digits"
    raise ValidationError("the JSON text", [Problem("$", "JSON", got)])
