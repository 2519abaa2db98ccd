"""Writes a Python function for each type, to pass valid JSON quickly.

The functions say True only of valid values. They know only the classes that
`json.loads` makes, so False means "ask the interpreter". Nothing of a type is ever
code in their source: a key is a string literal written by `ascii`, and every other
constant lives in their namespace.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100, UP035

from __future__ import annotations

from enum import Enum
from typing import Any, Hashable, Iterator

from .._graph.height import MAX_UNWATCHED_HEIGHT, height_of
from .._graph.nodes import (
    ANYTHING,
    NULL,
    STRING,
    Check,
    Choice,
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
    wire_key,
)
from .._graph.unions import plan_of
from .._trampoline import TooDeepError

_WATCHED_DEPTH = 20
_GIVE_UP_DEPTH = 200
_MAX_INLINE_LEVELS = 6
_MAX_INLINE_FIELDS = 12
_MAX_FUNCTION_FIELDS = 48

_CONTAINERS = (Items, Row, Entries, Record)


def compile_check(root: Node) -> Check:
    """Sets `check` on `root`, and on each node that its function calls."""
    module = _Module()
    name = module.function(root)
    while module.unwritten:
        module.write(module.unwritten.pop())
    module.link()
    check: Check = module.namespace[name]
    return check


class _Module:
    def __init__(self) -> None:
        self.namespace: dict[str, Any] = {
            "watch": _watch,
            "misses": (KeyError, TypeError),
        }
        self.unwritten: list[Node] = []
        self._functions: dict[Node, str] = {}
        self._tables: list[tuple[dict[Hashable, Any], dict[Hashable, str]]] = []
        self._variables = 0
        self._fields = 0
        self._watched = False
        self._open: list[Node] = []

    def constant(self, value: object) -> str:
        if type(value) is str:
            return ascii(value)
        name = f"c{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def function(self, node: Node) -> str:
        if node not in self._functions:
            self._functions[node] = self.constant(node.check)
            if node.check is None:
                self.unwritten.append(node)
        return self._functions[node]

    def write(self, node: Node) -> None:
        name = self._functions[node]
        self._watched = height_of(node) > MAX_UNWATCHED_HEIGHT
        self._open = [node]
        self._variables = self._fields = 0
        lines = [f"def {name}(v, d, m):"]
        if self._watched:
            lines.append(f" if d > {_WATCHED_DEPTH}: watch(v, {id(node)}, d, m)")
        lines += [" try:", *_indent(_indent(self._body(node, "v", 0)))]
        lines += [" except misses: return False", " return True"]
        code = compile("\n".join(lines), "<typeferry>", "exec")
        exec(code, self.namespace)  # noqa: S102
        if _may_retry(node):
            self.namespace[name] = _memoised(self.namespace[name])

    def link(self) -> None:
        """Publishes the functions last, so that another thread never meets half of
        them.
        """
        for table, names in self._tables:
            table.update((key, self.namespace[name]) for key, name in names.items())
        for node, name in self._functions.items():
            node.check = self.namespace[name]

    def _depth(self, level: int) -> str:
        return f"d + {level + 1}" if self._watched else "d"

    def _variable(self) -> str:
        self._variables += 1
        return f"v{self._variables}"

    def _test(self, node: Node, v: str, level: int) -> str:
        """An expression that is true only if `v` fits."""
        if node is ANYTHING:
            return "True"
        if node is NULL:
            return f"{v} is None"
        if isinstance(node, Instance):
            cls = self.constant(node.cls)
            return (
                f"{v}.__class__ is {cls}"
                if node.cls in (str, bool)
                else f"isinstance({v}, {cls})"
            )
        if isinstance(node, Number):
            whole = f" and {v}.is_integer()" if node.integer else ""
            return f"({v}.__class__ is int or {v}.__class__ is float{whole})"
        if isinstance(node, Values):
            return f"({' or '.join(self._value_tests(node, v)) or False})"
        if isinstance(node, Tested):
            return "False" if node.opaque else f"{self.constant(node.test)}({v})"
        if _is_flat(node) and level < _MAX_INLINE_LEVELS:
            if isinstance(node, Refined):
                inner = self._test(node.inner, v, level + 1)
                return f"({' and '.join([inner, *self._rules(node, v)])})"
            if isinstance(node, Choice):
                return self._any(plan_of(node).members, v, level + 1)
        if isinstance(node, (*_CONTAINERS, Choice, Refined)):
            return f"{self.function(node)}({v}, {self._depth(level)}, m)"
        return "False"

    def _any(self, nodes: list[Node], v: str, level: int) -> str:
        return f"({' or '.join(self._test(node, v, level) for node in nodes) or False})"

    def _rules(self, node: Refined, v: str) -> list[str]:
        return [f"{self.constant(rule.holds)}({v})" for rule in node.rules]

    def _value_tests(self, node: Values, v: str) -> Iterator[str]:
        strings = {key for key in node.keys if type(key) is str}
        numbers = {key for key in node.keys if type(key) in (int, float)}
        if strings:
            yield f"{v}.__class__ is str and {v} in {self.constant(strings)}"
        if numbers:
            is_number = f"{v}.__class__ is int or {v}.__class__ is float"
            yield f"({is_number}) and {v} in {self.constant(numbers)}"
        singletons = {
            id(x) for x in node.values if x is None or isinstance(x, (bool, Enum))
        }
        if singletons:
            yield f"id({v}) in {self.constant(singletons)}"

    def _require(self, node: Node, source: str, level: int) -> list[str]:
        """Statements that return False unless the expression `source` fits."""
        while isinstance(node, Choice) and len(plan_of(node).members) == 1:
            node = plan_of(node).members[0]
        if isinstance(node, Instance):
            return [f"if not {self._test(node, source, level)}: return False"]
        v = source if source.isidentifier() else self._variable()
        lines = [] if v == source else [f"{v} = {source}"]
        if node is ANYTHING:
            return lines
        if self._inlines(node, level):
            self._open.append(node)
            lines += self._body(node, v, level + 1)
            self._open.pop()
            return lines
        return [*lines, f"if not {self._test(node, v, level)}: return False"]

    def _inlines(self, node: Node, level: int) -> bool:
        """A call costs as much as two or three keys, so small types are written out
        in place.
        """
        if level >= _MAX_INLINE_LEVELS or self._variables > 200 or _may_retry(node):
            return False
        if isinstance(node, Record):
            if len(node.fields) > _MAX_INLINE_FIELDS or node in self._open:
                return False
            self._fields += len(node.fields)
            return self._fields <= _MAX_FUNCTION_FIELDS
        return not isinstance(node, Choice) or len(plan_of(node).members) < 8

    def _body(self, node: Node, v: str, level: int) -> list[str]:
        if isinstance(node, Record):
            return self._record(node, v, level)
        if isinstance(node, Choice):
            return self._choice(node, v, level)
        if isinstance(node, Row):
            return self._row(node, v, level)
        if isinstance(node, Refined):
            rules = f"if not ({' and '.join(self._rules(node, v))}): return False"
            return [*self._require(node.inner, v, level), rules]
        if isinstance(node, Items):
            cls = self.constant(list if issubclass(list, node.cls) else node.cls)
            return [
                f"if {v}.__class__ is not {cls}: return False",
                *self._each(node.item, v, level),
            ]
        if isinstance(node, Entries):
            cls = self.constant(dict if issubclass(dict, node.cls) else node.cls)
            lines = [
                f"if {v}.__class__ is not {cls}: return False",
                *self._each(node.key, v, level),
            ]
            return lines + self._each(node.value, f"{v}.values()", level)
        return [f"if not {self._test(node, v, level)}: return False"]

    def _each(self, node: Node, source: str, level: int) -> list[str]:
        item = self._variable()
        body = self._require(node, item, level)
        return [f"for {item} in {source}:", *_indent(body)] if body else []

    def _row(self, node: Row, v: str, level: int) -> list[str]:
        head, tail = len(node.head), len(node.tail)
        lines = [
            f"if {v}.__class__ is not list and {v}.__class__ is not tuple:",
            " return False",
            f"if len({v}) {'<' if node.rest else '!='} {head + tail}: return False",
        ]
        for index, item in [*enumerate(node.head), *enumerate(node.tail, -tail)]:
            lines += self._require(item, f"{v}[{index}]", level)
        if node.rest:
            lines += self._each(node.rest, f"{v}[{head}:{-tail or None}]", level)
        return lines

    def _record(self, node: Record, v: str, level: int) -> list[str]:
        lines = [f"if {v}.__class__ is not dict: return False"]
        optional: list[list[str]] = []
        for key, field in node.fields.items():
            name = self.constant(key)
            if field.required:
                lines += self._require(field.node, f"{v}[{name}]", level)
            elif field.node is not ANYTHING:
                body = self._require(field.node, f"{v}[{name}]", level)
                optional.append([f"if {name} in {v}:", *_indent(body)])
        rest = [line for block in optional for line in block]
        if len(optional) > 2:
            required = sum(field.required for field in node.fields.values())
            rest = [f"if len({v}) > {required}:", *_indent(rest)]
        return lines + rest + self._other_keys(node, v, level)

    def _other_keys(self, node: Record, v: str, level: int) -> list[str]:
        if not node.patterns and node.extra in (None, ANYTHING) and not node.closed:
            return []
        named = self.constant(frozenset(node.fields))
        if not node.patterns and node.closed:
            return [f"if not {named}.issuperset({v}): return False"]
        key, item = self._variable(), self._variable()
        body = self._require(STRING, key, level)
        matches = [
            f"{self.constant(pattern.search)}({key})" for pattern, _ in node.patterns
        ]
        for match, (_, value) in zip(matches, node.patterns):
            body += [f"if {match}:", *_indent(self._require(value, item, level))]
        if node.extra:
            body += [
                f"if {key} not in {named}:",
                *_indent(self._require(node.extra, item, level)),
            ]
        if node.closed:
            body.append(
                f"if not ({key} in {named} or {' or '.join(matches)}): return False"
            )
        return [f"for {key}, {item} in {v}.items():", *_indent(body)]

    def _choice(self, node: Choice, v: str, level: int) -> list[str]:
        plan = plan_of(node)
        # Cheap tests come first, and the last member is the one that can be written
        # in place.
        members = sorted(
            plan.untagged,
            key=lambda each: (not _is_flat(each), isinstance(each, Values)),
        )
        if plan.tag is not None:
            table: dict[Hashable, Any] = {}
            names = {key: self.function(member) for key, member in plan.by_tag.items()}
            self._tables.append((table, names))
            tag = f"{v}[{self.constant(plan.tag)}]"
            if any(isinstance(key, tuple) for key in names):
                tag = f"{self.constant(wire_key)}({tag})"
            call = f"{self.constant(table)}[{tag}]({v}, {self._depth(level)}, m)"
            last = [f"if {v}.__class__ is not dict or not {call}: return False"]
        elif members:
            last = self._require(members.pop(), v, level)
        else:
            last = ["return False"]
        return (
            [f"if not {self._any(members, v, level)}:", *_indent(last)]
            if members
            else last
        )


def _indent(lines: list[str]) -> list[str]:
    return [f" {line}" for line in lines or ["pass"]]


def _is_flat(node: Node) -> bool:
    """Whether a short expression decides it."""
    if isinstance(node, Choice):
        members = plan_of(node).members
        return len(members) < 8 and height_of(node) < 3 and all(map(_is_flat, members))
    if isinstance(node, Refined):
        return height_of(node) < 3 and _is_flat(node.inner)
    return not isinstance(node, _CONTAINERS)


def _may_retry(node: Node) -> bool:
    """Whether two members of a union may each descend far into one value."""
    if not isinstance(node, Choice) or height_of(node) <= 4:
        return False
    plan = plan_of(node)
    deep = [member for member in plan.untagged if not _is_flat(member)]
    arrays = sum(not isinstance(member, (Record, Entries)) for member in deep)
    objects = sum(not isinstance(member, (Items, Row)) for member in deep) + (
        plan.tag is not None
    )
    return arrays > 1 or objects > 1


def _memoised(check: Check) -> Check:
    """Nested unions would otherwise take time exponential in the depth of the value."""

    def once(value: Any, depth: int, memo: dict[Any, Any]) -> bool:
        key = (id(value), check)
        verdict: bool | None = memo.get(key)
        if verdict is None:
            verdict = memo[key] = check(value, depth, memo)
        return verdict

    return once


def _watch(value: object, function: int, depth: int, memo: dict[Any, Any]) -> None:
    """Leaves to the interpreter a value that is very deep, or whose parts are met
    more than once.
    """
    key = (id(value), function)
    if depth > _GIVE_UP_DEPTH or key in memo:
        raise TooDeepError
    if isinstance(value, (dict, list, tuple)):
        memo[key] = True
