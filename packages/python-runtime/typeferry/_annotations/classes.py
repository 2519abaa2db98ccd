"""Nodes for classes other than TypedDicts: scalars, enums, containers and protocols."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035

from __future__ import annotations

import collections
import io
from collections import abc
from enum import Enum, Flag
from typing import IO, Any, BinaryIO, Sequence, TextIO

from .._errors import UncheckableTypeError
from .._graph.nodes import (
    ANYTHING,
    BOOLEAN,
    INTEGER,
    NULL,
    NUMBER,
    STRING,
    Choice,
    Entries,
    Instance,
    Items,
    Node,
    Row,
    Tested,
    Values,
)

_SIMPLE: dict[type, Node] = {
    object: ANYTHING,
    type(None): NULL,
    str: STRING,
    bool: BOOLEAN,
    int: INTEGER,
    float: NUMBER,
    complex: Choice([NUMBER, Instance(complex, "complex")]),
    IO: Instance(io.IOBase, "a file"),
    TextIO: Instance(io.TextIOBase, "a text file"),
    BinaryIO: Choice(
        Instance(cls, "a binary file") for cls in (io.RawIOBase, io.BufferedIOBase)
    ),
}
_COLLECTIONS = {list, set, frozenset, collections.deque, abc.Iterable, abc.Collection}
_COLLECTIONS |= {abc.Sequence, abc.MutableSequence, abc.Set, abc.MutableSet}
_COLLECTIONS |= {abc.KeysView, abc.ValuesView, abc.Reversible}
_MAPPINGS = {dict, abc.Mapping, abc.MutableMapping, collections.OrderedDict}
_MAPPINGS |= {collections.defaultdict, collections.ChainMap}


def class_node(cls: Any, arguments: Sequence[Node]) -> Node:
    first, second = [*arguments, ANYTHING, ANYTHING][:2]
    wanted = 1 if cls in _COLLECTIONS else 2 if cls in _MAPPINGS else len(arguments)
    if len(arguments) not in (0, wanted):
        raise UncheckableTypeError(
            f"{cls.__name__} has the wrong number of type arguments"
        )
    if cls in _SIMPLE:
        return _SIMPLE[cls]
    if cls in _COLLECTIONS:
        return Items(cls, first)
    if cls in _MAPPINGS:
        return Entries(cls, first, second)
    if cls is collections.Counter:
        return Entries(cls, first, INTEGER)
    if cls is tuple:
        return Row((), ANYTHING, ())
    if issubclass(cls, Enum) and cls.__members__:
        members = Values(cls.__members__.values())
        return (
            Choice([members, Instance(cls, cls.__name__)])
            if issubclass(cls, Flag)
            else members
        )
    if cls is type and first is not ANYTHING:
        return _subclass_node(first)
    if getattr(cls, "_is_protocol", False) and not getattr(
        cls, "_is_runtime_protocol", False
    ):
        return _protocol_node(cls)
    if all(argument is ANYTHING for argument in arguments):
        return Instance(cls, cls.__name__)
    return Tested(lambda value: isinstance(value, cls), cls.__name__, opaque=True)


def _subclass_node(base: Node) -> Node:
    classes: list[type] = []
    for member in base.members if isinstance(base, Choice) else [base]:
        if member is NUMBER or member is INTEGER:
            classes += [int, float] if member is NUMBER else [int]
        elif isinstance(member, (Instance, Items, Entries)):
            classes.append(member.cls)
        else:
            return Tested(lambda value: isinstance(value, type), "a class", opaque=True)
    name = f"a subclass of {' or '.join(cls.__name__ for cls in classes)}"
    return Tested(
        lambda value: isinstance(value, type) and issubclass(value, tuple(classes)),
        name,
    )


def _protocol_node(cls: type) -> Node:
    """A value that lacks a member is refused.

    The members' own types are out of reach.
    """
    members: set[str] = set()
    for base in cls.__mro__:
        if base.__module__ not in ("builtins", "typing", "typing_extensions"):
            members.update(getattr(base, "__annotations__", ()))
            members.update(
                name
                for name, member in vars(base).items()
                if isinstance(member, property)
                or (callable(member) and "annotate" not in name)
            )

    def test(value: object) -> bool:
        data = value is None or type(value) in (dict, list, str, int, float, bool)
        return not data and all(hasattr(value, name) for name in members)

    return Tested(test, cls.__name__, opaque=True)
