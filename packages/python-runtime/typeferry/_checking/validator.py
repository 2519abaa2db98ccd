"""Keeps what has been read and compiled, for all threads."""

from __future__ import annotations

import threading
from typing import Any, NamedTuple

from .._annotations.reader import Reader, Reading
from .._annotations.scopes import Scope, alias_name
from .._annotations.special_forms import name_of
from .._errors import UncheckableTypeError, ValidationError
from .._graph.display import describe
from .._graph.nodes import Check, Deferred, Node
from .._trampoline import TooDeepError
from .compiler import compile_check
from .interpreter import Interpreter

_MAX_TYPES = 20_000
"""A program that makes types without end has its caches emptied at this size."""


class Checker(NamedTuple):
    check: Check
    node: Node
    annotation: object
    """Kept alive, so that no other type gets its id."""


class Validator:
    """With `refuse_extra_keys`, each TypedDict that has no extra items is closed."""

    def __init__(self, *, refuse_extra_keys: bool = False) -> None:
        self.by_identity: dict[int, Checker] = {}
        self._by_equality: dict[object, Checker] = {}
        self._subjects: dict[Node, str] = {}
        self._refuse_extra_keys = refuse_extra_keys
        self._lock = threading.RLock()
        self._reader: Reader | None = None

    def validate(self, value: object, annotation: Any) -> None:
        self.require(self.checker(annotation), value)

    def checker(self, annotation: Any) -> Checker:
        checker = self.by_identity.get(id(annotation))
        if checker:
            return checker
        # An expression such as `list[Order]` makes a new object each time that it runs.
        try:
            key, checker = annotation, self._by_equality.get(annotation)
        except (TypeError, RecursionError):
            key = object()
        if checker:
            return checker
        with self._lock:
            if len(self.by_identity) >= _MAX_TYPES:
                self.by_identity.clear()
                self._by_equality.clear()
                self._subjects.clear()
                self._reader = None
            checker = self.checker_in(annotation, Scope())
            if self._reader and not self._reader.names.used_caller:
                self.by_identity[id(annotation)] = self._by_equality[key] = checker
        return checker

    def checker_in(self, annotation: Any, scope: Scope) -> Checker:
        def reading(reader: Reader) -> Any:
            return reader.read(
                annotation, Scope(scope.namespace, scope.names, scope.bindings)
            )

        node = self._read(reading)
        return Checker(self._compiled(node), node, annotation)

    def require(
        self, checker: Checker, value: object, subject: str | None = None
    ) -> None:
        if not self.passes_quickly(checker.node, value):
            self.report(checker, value, subject)

    def report(
        self, checker: Checker, value: object, subject: str | None = None
    ) -> None:
        """Raises what the interpreter finds wrong with `value`, if anything."""
        problems = Interpreter(self, first_only=False).problems(checker.node, value)
        if problems:
            subject = subject or self._subject(checker)
            raise ValidationError(subject, problems)

    def _subject(self, checker: Checker) -> str:
        subject = name_of(checker.annotation) or self._subjects.get(checker.node)
        if subject is None:
            subject = alias_name(checker.annotation) or describe(checker.node)
            self._subjects[checker.node] = subject
        return subject

    def accepts(self, checker: Checker, value: object) -> bool:
        return Interpreter(self, first_only=True).accepts(checker.node, value)

    def passes_quickly(self, node: Node, value: object) -> bool:
        try:
            return (node.check or self._compiled(node))(value, 0, {})
        except (TooDeepError, RecursionError):
            return False

    def expand(self, node: Deferred) -> Node:
        if node.target is None:
            node.target = self._read(lambda reader: reader.expand(node))
        return node.target

    def _compiled(self, node: Node) -> Check:
        with self._lock:
            return node.check or compile_check(node)

    def _read(self, reading: Reading) -> Node:
        with self._lock:
            # The reader is put back only when it has read a type whole.
            reader, self._reader = self._reader, None
            reader = reader or Reader(refuse_extra_keys=self._refuse_extra_keys)
            try:
                node: Node | None = reader.complete(reading(reader))
            except UncheckableTypeError:
                node = None
            if node is None:
                reader = Reader(
                    refuse_extra_keys=self._refuse_extra_keys, thorough=True
                )
                node = reader.complete(reading(reader))
            self._reader = reader
            return node


DEFAULT = Validator()
