"""The functions that check a value, with the way of a valid value kept short."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035, UP047

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeVar, overload

from ._checking.validator import DEFAULT
from ._json import Text, parse
from ._trampoline import TooDeepError

if TYPE_CHECKING:
    from typing_extensions import TypeForm, TypeGuard  # pyright: ignore[reportMissingModuleSource]

_T = TypeVar("_T")

_known = DEFAULT.by_identity.get


@overload
def validate(value: object, expected: type[_T]) -> _T: ...
@overload
def validate(value: object, expected: TypeForm[_T]) -> _T: ...
@overload
def validate(value: object, expected: object) -> Any: ...
def validate(value: object, expected: object) -> Any:
    """Returns `value` itself if it has the type `expected`, or raises
    `ValidationError`.
    """
    checker = _known(id(expected)) or DEFAULT.checker(expected)
    try:
        if checker[0](value, 0, {}):
            return value
    except (TooDeepError, RecursionError):
        pass
    DEFAULT.report(checker, value)
    return value


@overload
def validate_json(text: Text, expected: type[_T]) -> _T: ...
@overload
def validate_json(text: Text, expected: TypeForm[_T]) -> _T: ...
@overload
def validate_json(text: Text, expected: object) -> Any: ...
def validate_json(text: Text, expected: object) -> Any:
    """Parses `text` and validates its value. Bad JSON raises `ValidationError` too."""
    return validate(parse(text), expected)


@overload
def is_valid(value: object, expected: type[_T]) -> TypeGuard[_T]: ...
@overload
def is_valid(value: object, expected: TypeForm[_T]) -> TypeGuard[_T]: ...
@overload
def is_valid(value: object, expected: object) -> bool: ...
def is_valid(value: object, expected: object) -> bool:
    """Whether `value` has the type `expected`.

    Type checkers narrow `value` when it does.
    """
    checker = _known(id(expected)) or DEFAULT.checker(expected)
    try:
        if checker[0](value, 0, {}):
            return True
    except (TooDeepError, RecursionError):
        pass
    return DEFAULT.accepts(checker, value)
