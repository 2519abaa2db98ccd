"""Recognises typing's constructs, from `typing` or `typing_extensions`, on every
Python.
"""

from __future__ import annotations

import types
from typing import Any, ForwardRef, NoReturn, Union

ABSENT: Any = object()

_HOMES = ("typing", "typing_extensions")
_UNION_TYPE: Any = getattr(types, "UnionType", ())


def is_class(annotation: object) -> bool:
    """`isinstance` would not do: on 3.9 and 3.10, `list[int]` claims to be a class."""
    return issubclass(type(annotation), type)


def form_name(form: Any) -> str | None:
    """`Union`, `Literal`, `Never` and so on, if `form` is that construct."""
    if form is _UNION_TYPE:
        return "Union"
    home = form.__module__ if is_class(form) else type(form).__module__
    if home not in _HOMES or is_variable(form) or is_alias(form):
        return None
    name = form.__name__ if is_class(form) else getattr(form, "_name", None)
    return name if isinstance(name, str) else None


def split(annotation: Any) -> tuple[Any, tuple[Any, ...] | None]:
    """What is subscripted, and with what. The second is None where nothing is."""
    if is_class(annotation):
        return annotation, None
    if isinstance(annotation, _UNION_TYPE):
        return _UNION_TYPE, annotation.__args__
    origin = getattr(annotation, "__origin__", None)
    if origin is None:
        return annotation, None
    if getattr(annotation, "_special", False):
        return origin, None
    arguments = getattr(annotation, "__args__", None)
    return origin, () if arguments == ((),) else arguments


def union_of(*members: object) -> Any:
    union: Any = Union
    return union[members] if members else NoReturn


def _is_a(annotation: object, *names: str) -> bool:
    return type(annotation).__name__ in names and type(annotation).__module__ in _HOMES


def is_annotated(annotation: object) -> bool:
    return _is_a(annotation, "_AnnotatedAlias")


def is_alias(annotation: object) -> bool:
    return _is_a(annotation, "TypeAliasType")


def is_variable(annotation: object) -> bool:
    """Not by `isinstance`: in typing_extensions, `Unpack[...]` claims to be a
    TypeVar.
    """
    return _is_a(annotation, "TypeVar", "ParamSpec", "TypeVarTuple")


def is_variadic(annotation: object) -> bool:
    return _is_a(annotation, "TypeVarTuple")


def is_parameter_list(annotation: object) -> bool:
    """What stands for the parameters of a callable."""
    special = _is_a(annotation, "ParamSpec", "ParamSpecArgs", "ParamSpecKwargs")
    return special or _is_a(annotation, "_ConcatenateGenericAlias")


def is_typed_dict(annotation: Any) -> bool:
    return (
        is_class(annotation)
        and issubclass(annotation, dict)
        and hasattr(annotation, "__total__")
    )


def is_unpacked(annotation: Any) -> bool:
    starred = getattr(annotation, "__unpacked__", False) is True
    return starred or form_name(split(annotation)[0]) == "Unpack"


def quoted(annotation: object) -> str | None:
    if isinstance(annotation, ForwardRef):
        return annotation.__forward_arg__
    return annotation if isinstance(annotation, str) else None


def optional_attribute(owner: object, name: str) -> Any:
    """An attribute such as `__extra_items__`, with typing's ways to say "none" made
    one.
    """
    value = getattr(owner, name, ABSENT)
    marker = type(value).__module__ in (*_HOMES, "builtins") and not isinstance(
        value, str
    )
    if (
        marker
        and split(value)[1] is None
        and repr(value).endswith(("NoDefault", "NoExtraItems"))
    ):
        return ABSENT
    return value


def default_of(variable: object) -> Any:
    """Generated code sets `__default_type__` for the Pythons whose TypeVar has no
    default.
    """
    return getattr(
        variable, "__default_type__", optional_attribute(variable, "__default__")
    )


def parameters_of(generic: Any) -> tuple[Any, ...]:
    own = getattr(generic, "__type_params__", ())
    return tuple(filter(is_variable, own or getattr(generic, "__parameters__", ())))


def name_of(annotation: Any) -> str | None:
    """The name that a class or an alias was declared with."""
    origin, arguments = split(annotation)
    if not is_typed_dict(origin) and not is_alias(origin) and arguments is not None:
        return None
    return (
        origin.__name__ if is_class(origin) or is_alias(origin) else quoted(annotation)
    )
