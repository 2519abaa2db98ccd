"""Types as the validator sees them: a graph with no names, quotes or type variables
left.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP006, UP035

from __future__ import annotations

from enum import Enum
from typing import Any, Callable, Dict, Hashable, Iterable, NamedTuple, Pattern

Check = Callable[[Any, int, Dict[Any, Any]], bool]
"""Compiled code.

It takes a value, how deep the call is, and a memo for this validation.
"""


class Node:
    name: str | None = None
    """What messages call it."""
    rank = 0
    """How deeply it nests as a type argument.

    This grows without end only in an endless generic.
    """
    height: float | None = None
    """The longest way down from it, once measured.

    It is infinite in a recursive type.
    """
    check: Check | None = None


class Anything(Node):
    name = "anything"


class Instance(Node):
    def __init__(self, cls: type, name: str) -> None:
        self.cls = cls
        self.name = name


class Number(Node):
    """JSON has one kind of number, so `1.0` is an integer. A boolean is no number."""

    def __init__(self, *, integer: bool) -> None:
        self.integer = integer
        self.name = "integer" if integer else "number"


class Values(Node):
    """Literals and enums, by `wire_key`."""

    def __init__(self, values: Iterable[object]) -> None:
        self.values = list(values)
        self.keys = {wire_key(value): None for value in self.values}


class Tested(Node):
    """A type with a test of its own.

    If it is `opaque`, passing the test proves too little.
    """

    def __init__(
        self, test: Callable[[Any], bool], name: str, *, opaque: bool = False
    ) -> None:
        self.test = test
        self.name = name
        self.opaque = opaque


class Items(Node):
    def __init__(self, cls: type, item: Node) -> None:
        self.cls = cls
        self.item = item


class Row(Node):
    """A tuple, which a list passes too."""

    def __init__(
        self, head: tuple[Node, ...], rest: Node | None, tail: tuple[Node, ...]
    ) -> None:
        self.head = head
        self.rest = rest
        self.tail = tail


class Entries(Node):
    def __init__(self, cls: type, key: Node, value: Node) -> None:
        self.cls = cls
        self.key = key
        self.value = value


class Field(NamedTuple):
    node: Node
    required: bool


class Record(Node):
    """A TypedDict, or a dict whose keys follow a pattern."""

    def __init__(self, name: str | None = None) -> None:
        self.name = name
        self.fields: dict[str, Field] = {}
        self.patterns: list[tuple[Pattern[str], Node]] = []
        self.extra: Node | None = None
        self.closed = False


class Plan(NamedTuple):
    """A union, arranged for deciding."""

    members: list[Node]
    """All of them, with inner unions opened and literals merged."""
    tag: str | None
    by_tag: dict[Hashable, Node]
    untagged: list[Node]


class Choice(Node):
    """A union. With one member it is an alias, and with none it is `Never`."""

    plan: Plan | None = None

    def __init__(self, members: Iterable[Node] = (), name: str | None = None) -> None:
        self.members = list(members)
        self.name = name


class Rule(NamedTuple):
    holds: Callable[[Any], bool]
    expected: str


class Refined(Node):
    def __init__(self, inner: Node, rules: Iterable[Rule]) -> None:
        self.inner = inner
        self.rules = list(rules)


class Deferred(Node):
    """An instance of a generic that may expand without end.

    It is read when a value reaches it.
    """

    target: Node | None = None

    def __init__(self, generic: Any, arguments: tuple[Node, ...]) -> None:
        self.generic = generic
        self.arguments = arguments


ANYTHING = Anything()
NEVER = Choice(name="no value")
NULL = Instance(type(None), "null")
STRING = Instance(str, "string")
BOOLEAN = Instance(bool, "boolean")
NUMBER = Number(integer=False)
INTEGER = Number(integer=True)


def is_number(value: object) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def is_whole(value: float) -> bool:
    return isinstance(value, int) or value.is_integer()


def wire_key(value: object) -> Hashable:
    """Equal for two scalars that are the same in JSON: `1` and `1.0`, but not `1`
    and `True`.
    """
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, bool):
        return (bool, value)
    if value is None or isinstance(value, (str, int, float, bytes)):
        return value
    return (object, id(value))
