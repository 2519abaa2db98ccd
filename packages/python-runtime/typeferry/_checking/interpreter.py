"""Decides the values that compiled code did not pass, and finds their faults.

It keeps its stack on the heap, and checks each part of a value against each type once.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100, UP006, UP007, UP035

from __future__ import annotations

from collections import abc
from typing import (
    TYPE_CHECKING,
    Any,
    Iterable,
    Iterator,
    List,
    NamedTuple,
    Tuple,
    Union,
)

from .._annotations.special_forms import ABSENT
from .._errors import Problem, UncheckableTypeError
from .._graph.display import describe, show, step
from .._graph.nodes import (
    ANYTHING,
    STRING,
    Choice,
    Deferred,
    Entries,
    Instance,
    Items,
    Node,
    Number,
    Record,
    Refined,
    Row,
    Tested,
    Values,
    is_number,
    is_whole,
    wire_key,
)
from .._graph.unions import plan_of
from .._trampoline import MAX_DEPTH, Steps, TooDeepError, run

if TYPE_CHECKING:
    from .validator import Validator

_SCALARS = frozenset([str, int, float, bool, type(None)])
_NO_KEY = "no such key"
_MAX_REPEATS = 10_000


class _Fault(NamedTuple):
    expected: Node | str
    value: object


class _Inside(NamedTuple):
    key: object
    faults: _Faults


_Faults = List[Union[_Fault, _Inside]]
_Part = Tuple[object, Union[Node, _Fault], object]
"""A key; the type of what is there, or a fault that is already plain; and what is
there.
"""


class _EndlessError(Exception):
    pass


class Interpreter:
    """Serves one validation. With `first_only`, it stops at a fault."""

    def __init__(self, validator: Validator, *, first_only: bool) -> None:
        self._validator = validator
        self._first_only = first_only
        self._path: list[object] = []
        self._verdicts: dict[tuple[int, Node], tuple[object, _Faults | None]] = {}

    def accepts(self, node: Node, value: object) -> bool:
        try:
            return not run(self._check(node, value))
        except (TooDeepError, _EndlessError):
            return False

    def problems(self, node: Node, value: object) -> list[Problem]:
        try:
            return _listed(run(self._check(node, value)))
        except TooDeepError:
            expected, got = f"at most {MAX_DEPTH} levels of nesting", "more"
        except _EndlessError:
            expected, got = "a value that ends", "a cycle"
        return [Problem("$" + "".join(map(step, self._path)), expected, got)]

    def _check(self, node: Node, value: Any) -> Steps[_Faults]:
        if not _has_shape(node, value):
            return [_Fault(node, value)]
        if isinstance(node, (Instance, Number, Values, Tested)) or node is ANYTHING:
            return []
        key = (id(value), node)
        if key in self._verdicts:
            known = self._verdicts[key][1]
            if known is None:
                raise _EndlessError
            return known
        self._verdicts[key] = value, None
        faults: _Faults
        if isinstance(node, Choice):
            faults = yield self._choice(node, value)
        elif isinstance(node, Deferred):
            faults = yield self._check(self._validator.expand(node), value)
        elif isinstance(node, Refined):
            faults = yield self._check(node.inner, value)
            if all(isinstance(fault, _Inside) for fault in faults):
                broken = [rule for rule in node.rules if not rule.holds(value)]
                faults = [*(_Fault(rule.expected, value) for rule in broken), *faults]
        else:
            faults = yield self._parts(_parts_of(node, value), long=_is_long(value))
        if type(value) in _SCALARS:
            del self._verdicts[key]
        else:
            self._verdicts[key] = value, faults
        return faults

    def _parts(self, parts: Iterable[_Part], *, long: bool) -> Steps[_Faults]:
        if len(self._path) >= MAX_DEPTH:
            raise TooDeepError
        # Near the top of a value, compiled code can skip the sound parts at little
        # repeated cost.
        skip = long and len(self._path) < 8
        faults: _Faults = []
        for key, node, part in parts:
            if isinstance(node, _Fault):
                inner: _Faults = [node]
            elif skip and self._validator.passes_quickly(node, part):
                continue
            else:
                self._path.append(key)
                inner = yield self._check(node, part)
                self._path.pop()
            if inner:
                faults.append(_Inside(key, inner))
                if self._first_only:
                    break
        return faults

    def _choice(self, node: Choice, value: Any) -> Steps[_Faults]:
        plan = plan_of(node)
        tagged = plan.tag is not None and isinstance(value, dict)
        tag = value.get(plan.tag, ABSENT) if tagged else ABSENT
        chosen = plan.by_tag.get(wire_key(tag))
        failures: list[_Faults] = []
        for member in [chosen, *plan.untagged] if chosen else plan.untagged:
            if _has_shape(member, value):
                faults = yield self._check(member, value)
                if not faults:
                    return []
                failures.append(faults)
        if chosen:
            return failures[0]
        if tagged and (tag is not ABSENT or not failures):
            tags = Values(
                key[1] if isinstance(key, tuple) else key for key in plan.by_tag
            )
            return [_Inside(plan.tag, [_Fault(tags, tag)])]
        # With no tag to go by, the member that comes closest is the one that was meant.
        failures = [faults for faults in failures if not _is_mismatch(faults)]
        failures.sort(key=_distance)
        if len(failures) == 1 or (
            failures and _distance(failures[0]) < _distance(failures[1])
        ):
            return failures[0]
        return [_Fault(node, value)]


def _is_long(value: object) -> bool:
    return isinstance(value, abc.Sized) and len(value) > 16


def _is_mismatch(faults: _Faults) -> bool:
    return isinstance(faults[0], _Fault) and isinstance(faults[0].expected, Node)


def _distance(faults: _Faults) -> tuple[int, int]:
    inner = [fault.faults[0] for fault in faults if isinstance(fault, _Inside)]
    return sum(
        isinstance(each, _Fault) and each.value is ABSENT for each in inner
    ), len(faults)


def _has_shape(node: Node, value: Any) -> bool:
    """All that can be said without looking inside the value."""
    if isinstance(node, (Instance, Entries)):
        return isinstance(value, node.cls)
    if isinstance(node, Record):
        return isinstance(value, dict)
    if isinstance(node, Number):
        return is_number(value) and (not node.integer or is_whole(value))
    if isinstance(node, Values):
        return wire_key(value) in node.keys
    if isinstance(node, Row):
        if not isinstance(value, (list, tuple)):
            return False
        spare = len(value) - len(node.head) - len(node.tail)
        return spare >= 0 if node.rest else spare == 0
    if isinstance(node, Items):
        # To Python a string is a sequence, but in JSON it is no array.
        if not isinstance(value, node.cls) or isinstance(value, (str, bytes)):
            return False
        if not isinstance(value, abc.Collection) and node.item is not ANYTHING:
            raise UncheckableTypeError(
                f"Cannot check the items of {show(value)} without using it up"
            )
    if isinstance(node, Tested):
        if not node.test(value):
            return False
        if node.opaque:
            raise UncheckableTypeError(
                f"Cannot check that {show(value)} is the right kind of "
                f"{node.name}: the types inside it do not show at run time. "
                "Use the bare class, a runtime_checkable "
                "protocol, or Any."
            )
    return True


def _parts_of(node: Node, value: Any) -> Iterator[_Part]:
    if isinstance(node, Items) and node.item is not ANYTHING:
        for index, item in enumerate(value):
            yield index, node.item, item
    elif isinstance(node, Row):
        middle = [node.rest or ANYTHING] * (
            len(value) - len(node.head) - len(node.tail)
        )
        yield from zip(range(len(value)), [*node.head, *middle, *node.tail], value)
    elif isinstance(node, Entries):
        for key, item in value.items():
            yield key, node.key, key
            yield key, node.value, item
    elif isinstance(node, Record):
        yield from _record_parts(node, value)


def _record_parts(node: Record, value: dict[Any, Any]) -> Iterator[_Part]:
    for key, field in node.fields.items():
        if key in value:
            yield key, field.node, value[key]
        elif field.required:
            yield key, _Fault(field.node, ABSENT), None
    if not (node.patterns or node.closed or node.extra not in (None, ANYTHING)):
        return
    for key, item in value.items():
        if not isinstance(key, str):
            yield key, STRING, key
            continue
        matched = [inner for pattern, inner in node.patterns if pattern.search(key)]
        for inner in matched:
            yield key, inner, item
        if key not in node.fields and node.extra:
            yield key, node.extra, item
        elif key not in node.fields and node.closed and not matched:
            yield key, _Fault(_NO_KEY, item), None


def _listed(faults: _Faults) -> list[Problem]:
    problems: list[Problem] = []
    texts: dict[Node | str, str] = {}
    seen: set[int] = set()
    repeats = 0
    pending = [("$", fault) for fault in reversed(faults)]
    while pending:
        path, fault = pending.pop()
        if isinstance(fault, _Inside):
            # A value whose parts are shared may have far more paths than parts.
            repeats += id(fault.faults) in seen
            if repeats <= _MAX_REPEATS or id(fault.faults) not in seen:
                seen.add(id(fault.faults))
                path += step(fault.key)
                pending += [(path, inner) for inner in reversed(fault.faults)]
            continue
        expected = fault.expected
        if expected not in texts:
            texts[expected] = (
                expected if isinstance(expected, str) else describe(expected)
            )
        got = "nothing" if fault.value is ABSENT else show(fault.value)
        problems.append(Problem(path, texts[expected], got))
    return problems
