"""The validation functions of ts2python.

Unlike `typeferry.validate`, they refuse extra keys.
"""

from __future__ import annotations

import sys
from typing import Any, Callable, Iterable, List, TypeVar

from ._checking.validator import Validator
from ._type_check import checked

if sys.version_info >= (3, 11):
    from typing import NotRequired, TypedDict
else:
    from typing_extensions import NotRequired, TypedDict

__all__ = [
    "NotRequired",
    "TypedDict",
    "type_check",
    "validate_TypedDict",
    "validate_compound_type",
    "validate_type",
    "validate_uniform_sequence",
]

_F = TypeVar("_F", bound=Callable[..., Any])

_CLOSED = Validator(refuse_extra_keys=True)

# The parameters keep ts2python's names, for callers that pass them by keyword.


def validate_type(val: object, typ: object) -> None:
    """Raises `TypeError` unless `val` has the type `typ`."""
    _CLOSED.validate(val, typ)


def validate_uniform_sequence(sequence: Iterable[object], item_type: object) -> None:
    """Raises `TypeError` unless every item has the type `item_type`."""
    list_of: Any = List
    _CLOSED.validate(list(sequence), list_of[item_type])


def validate_compound_type(value: object, T: object) -> None:
    """Raises `TypeError` unless `value` has the type `T`, such as `list[int]`."""
    _CLOSED.validate(value, T)


def validate_TypedDict(D: object, T: object) -> None:
    """Raises `TypeError` if a key of `D` is missing, unknown to `T`, or of the wrong
    type.
    """
    _CLOSED.validate(D, T)


def type_check(func: _F, check_return_type: bool = True) -> _F:
    """Makes each call check the annotated parameters and the result."""
    return checked(func, _CLOSED, check_result=check_return_type)
