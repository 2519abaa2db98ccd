"""Recovers what Python forgets before 3.12: a TypedDict's bases, and an alias's
arguments.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100

from __future__ import annotations

import ast
import linecache
from typing import Any

from .scopes import Namespace, Scope
from .special_forms import (
    form_name,
    is_annotated,
    is_typed_dict,
    is_variable,
    parameters_of,
    quoted,
    split,
    union_of,
)


class Recovery:
    def __init__(self) -> None:
        self._classes: dict[str, dict[str, list[ast.ClassDef]]] = {}
        self._aliases: dict[int, list[Any]] = {}

    def forget(self) -> None:
        self._aliases.clear()

    def bases_in_source(self, cls: Any, scope: Scope) -> tuple[Any, ...] | None:
        """None unless the module's source has one class statement that can have made
        `cls`.
        """
        namespace = scope.namespace or {}
        found = []
        for statement in self._statements(namespace).get(cls.__name__, ()):
            try:
                bases = tuple(
                    eval(
                        compile(ast.Expression(base), "<bases>", "eval"),
                        namespace,
                        scope.names,
                    )
                    for base in statement.bases
                )
            except (NameError, AttributeError, TypeError):
                continue
            keys = {
                getattr(getattr(line, "target", None), "id", None)
                for line in statement.body
            }
            for base in bases:
                origin = split(base)[0]
                keys.update(origin.__annotations__ if is_typed_dict(origin) else ())
            if keys - {None} == set(cls.__annotations__):
                found.append(bases)
        return found[0] if found and all(each == found[0] for each in found) else None

    def _statements(self, namespace: Namespace) -> dict[str, list[ast.ClassDef]]:
        file = namespace.get("__file__") or ""
        if file not in self._classes:
            statements = self._classes[file] = {}
            try:
                tree = ast.parse("".join(linecache.getlines(file, namespace)))
            except (SyntaxError, ValueError):
                return statements
            for node in ast.walk(tree):
                if isinstance(node, ast.ClassDef):
                    statements.setdefault(node.name, []).append(node)
        return self._classes[file]

    def generic_behind(
        self, annotation: Any, scope: Scope
    ) -> tuple[Any, list[Any]] | None:
        """The generic alias that `annotation` came from, and its arguments.

        `Tree[int]` puts `int` for `T` everywhere but inside quotes, and keeps no
        record of it.
        """
        namespace = scope.namespace or {}
        if id(namespace) not in self._aliases:
            values = list(namespace.values())
            generic = [
                each for each in values if is_annotated(each) and parameters_of(each)
            ]
            self._aliases[id(namespace)] = generic
        for alias in self._aliases[id(namespace)]:
            if annotation.__metadata__[: len(alias.__metadata__)] != alias.__metadata__:
                continue
            match = _Match()
            if match.unify(alias.__origin__, annotation.__origin__):
                found = {**match.likely, **match.certain}
                if all(parameter in found for parameter in parameters_of(alias)):
                    return alias, [
                        found[parameter] for parameter in parameters_of(alias)
                    ]
        return None


class _Match:
    def __init__(self) -> None:
        self.certain: dict[Any, Any] = {}
        self.likely: dict[Any, Any] = {}
        """Read from a union, where an argument may have merged with the other
        members.
        """

    def unify(self, pattern: Any, actual: Any) -> bool:
        if is_variable(pattern):
            return bool(self.certain.setdefault(pattern, actual) == actual)
        if quoted(pattern) is not None:
            return quoted(pattern) == quoted(actual)
        if is_annotated(pattern):
            inner = actual.__origin__ if is_annotated(actual) else actual
            return self.unify(pattern.__origin__, inner)
        origin, parts = split(pattern)
        if parts is None or not getattr(pattern, "__parameters__", ()):
            return bool(pattern == actual)
        if form_name(origin) == "Union":
            return self._unify_union(parts, actual)
        other, others = split(actual)
        if other is not origin or others is None or len(others) != len(parts):
            return False
        return all(self.unify(part, other) for part, other in zip(parts, others))

    def _unify_union(self, parts: tuple[Any, ...], actual: Any) -> bool:
        origin, arguments = split(actual)
        members = list(arguments or ()) if form_name(origin) == "Union" else [actual]
        variables = [part for part in parts if is_variable(part)]
        if len(members) == len(parts) and self._attempt(list(zip(parts, members))):
            return True
        left = list(members)
        for part in parts:
            if is_variable(part):
                continue
            chosen = [
                each for each in reversed(members) if self._attempt([(part, each)])
            ][:1]
            if not chosen:
                return False
            left = [each for each in left if each is not chosen[0]]
        if len(variables) == 1:
            self.likely[variables[0]] = union_of(*left)
        return bool(variables) or not left

    def _attempt(self, pairs: list[tuple[Any, Any]]) -> bool:
        before = dict(self.certain), dict(self.likely)
        if all(self.unify(pattern, actual) for pattern, actual in pairs):
            return True
        self.certain, self.likely = before
        return False
