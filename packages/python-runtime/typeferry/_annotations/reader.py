"""Turns annotations into nodes.

Only what a type reaches is read, and each part once.
"""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100, UP035

from __future__ import annotations

from collections import Counter, abc, deque
from typing import Any, Callable, Hashable, Sequence, cast

from .._errors import UncheckableTypeError
from .._graph.nodes import (
    ANYTHING,
    BOOLEAN,
    NEVER,
    NULL,
    NUMBER,
    STRING,
    Choice,
    Deferred,
    Entries,
    Node,
    Record,
    Refined,
    Row,
    Tested,
    Values,
    wire_key,
)
from .._trampoline import Steps, run
from . import special_forms as forms
from .classes import class_node
from .constraints import compile_pattern, for_each_key, pairs_in, rule_for
from .scopes import Names, Scope
from .source_recovery import Recovery
from .typed_dicts import fill_record

_CONSTANTS = {
    "Any": ANYTHING,
    "Never": NEVER,
    "NoReturn": NEVER,
    "LiteralString": STRING,
    "TypeGuard": BOOLEAN,
    "TypeIs": BOOLEAN,
}
_QUALIFIERS = {"Required", "NotRequired", "ReadOnly", "Final", "ClassVar", "Unpack"}
_EAGER_INSTANCES = 500
"""Past this product of count and rank, further instances of a generic wait for a
value.
"""


class Reader:
    """After an error it holds half-read nodes, and must be dropped."""

    def __init__(self, *, refuse_extra_keys: bool, thorough: bool = False) -> None:
        self.refuse_extra_keys = refuse_extra_keys
        self.thorough = thorough
        self.names = Names()
        self.recovery = Recovery()
        self.place = ""
        self._shared: dict[Hashable, Node] = {}
        self._generics: list[object] = []
        self._unfilled: deque[Steps[None]] = deque()
        self._instances: Counter[int] = Counter()
        self._around: list[object] = []

    def complete(self, steps: Steps[Node]) -> Node:
        """Runs `read` or `expand`, and then reads all that the result reaches."""
        self.place = ""
        # A name may mean something else by now: modules are reloaded, and notebooks
        # run again.
        self.names.forget()
        self.recovery.forget()
        self._instances.clear()
        try:
            node = run(steps)
            while self._unfilled:
                run(self._unfilled.popleft())
        except UncheckableTypeError as error:
            raise UncheckableTypeError(
                f"Cannot check {self.place or 'this type'}: {error}"
            ) from None
        return node

    def read(self, annotation: Any, scope: Scope) -> Steps[Node]:
        # By identity: hashing an annotation descends into all of it.
        if id(annotation) not in scope.nodes:
            self._around.append(annotation)
            scope.nodes[id(annotation)] = (
                annotation,
                (yield self._read(annotation, scope)),
            )
            self._around.pop()
        return scope.nodes[id(annotation)][1]

    def _read(self, annotation: Any, scope: Scope) -> Steps[Node]:
        node: Node
        text = forms.quoted(annotation)
        if text is not None:
            node = yield self._quote(text, scope.lossy)
        elif forms.is_annotated(annotation):
            node = yield self._annotated(annotation, scope)
        elif annotation is None:
            node = NULL
        elif forms.is_parameter_list(annotation):
            node = ANYTHING
        elif forms.is_variable(annotation):
            node = yield self._variable(annotation, scope)
        elif hasattr(annotation, "__supertype__"):
            node = yield self.read(annotation.__supertype__, scope)
        else:
            node = yield self._applied(annotation, scope)
        return node

    def _applied(self, annotation: Any, scope: Scope) -> Steps[Node]:
        origin, arguments = forms.split(annotation)
        form = forms.form_name(origin)
        if form in _CONSTANTS:
            return _CONSTANTS[form]
        if form == "Self" and "Self" in scope.bindings:
            return scope.bindings["Self"]
        if form == "Literal" and arguments is not None:
            return self._values(_literals(arguments))
        if origin is abc.Callable:
            loose = arguments in (None, (..., Any), (..., object))
            return self._share(
                (callable, loose), Tested(callable, "function", opaque=not loose)
            )
        if forms.is_typed_dict(origin) or forms.is_alias(origin):
            return self._instance(
                origin, (yield self.read_arguments(origin, arguments, scope))
            )
        if origin is tuple and arguments is not None:
            return cast(Node, (yield self._row(arguments, scope)))
        parts = []
        for argument in arguments or ():
            listed = argument is ... or isinstance(argument, (list, tuple))
            parts.append(ANYTHING if listed else (yield self.read(argument, scope)))
        if form in _QUALIFIERS and parts:
            return parts[0]
        if form == "Union" and parts:
            return self._share((Choice, *parts), Choice(parts), parts)
        if not forms.is_class(origin) or form in (
            "Union",
            "Generic",
            "Protocol",
            "Annotated",
        ):
            raise UncheckableTypeError(
                f"{annotation!r:.100} is not a type that values can have"
            )
        key = (origin, *parts)
        return self._shared.get(key) or self._share(
            key, class_node(origin, parts), parts
        )

    def _share(self, key: Hashable, node: Node, parts: Sequence[Node] = ()) -> Node:
        """One node for equal types, which is what ends the reading of a recursive
        generic.
        """
        if parts:
            node.rank = 1 + max(part.rank for part in parts)
        return self._shared.setdefault(key, node)

    def _values(self, values: Sequence[object]) -> Node:
        return self._share(
            (Values, *((type(v), wire_key(v)) for v in values)), Values(values)
        )

    def _quote(self, text: str, scope: Scope) -> Steps[Node]:
        if text not in scope.quotes:
            loop = scope.quotes[text] = Choice()
            loop.rank = 1
            node = yield self.read(
                self.names.evaluate(text, scope, self._around), scope
            )
            loop.members.append(node)
            scope.quotes[text] = node
        return scope.quotes[text]

    def _variable(self, variable: Any, scope: Scope) -> Steps[Node]:
        if variable in scope.bindings:
            return scope.bindings[variable]
        if scope is scope.lossy:
            raise UncheckableTypeError(
                f"Python kept no record of what {variable.__name__} stands for here. "
                "Use TypedDict and TypeAliasType from typing_extensions, or "
                "Python 3.12."
            )
        return cast(Node, (yield self._unbound(variable, scope)))

    def _unbound(self, variable: Any, scope: Scope) -> Steps[Node]:
        """What a type variable with no argument allows: its default, bound or
        constraints.
        """
        if forms.is_variadic(variable):
            return self._share((tuple,), Row((), ANYTHING, ()))
        if forms.is_parameter_list(variable):
            return ANYTHING
        default = forms.default_of(variable)
        limits = variable.__constraints__ or [variable.__bound__ or Any]
        # A bound may mention the variable itself.
        inner = Scope(
            scope.namespace, scope.names, {**scope.bindings, variable: ANYTHING}
        )
        parts = []
        for limit in limits if default is forms.ABSENT else [default]:
            parts.append((yield self.read(limit, inner)))
        return (
            parts[0]
            if len(parts) == 1
            else self._share((Choice, *parts), Choice(parts), parts)
        )

    def _row(self, arguments: Sequence[Any], scope: Scope) -> Steps[Node]:
        head: list[Node] = []
        tail: list[Node] = []
        rest: Node | None = None
        if len(arguments) == 2 and arguments[1] is ...:
            rest = yield self.read(arguments[0], scope)
            arguments = ()
        for argument in arguments:
            node = yield self.read(argument, scope)
            if not forms.is_unpacked(argument):
                (tail if rest else head).append(node)
                continue
            if not isinstance(node, Row) or (rest and node.rest):
                raise UncheckableTypeError(
                    f"{argument!r:.100} cannot be unpacked in this tuple"
                )
            (tail if rest else head).extend(node.head)
            rest = rest or node.rest
            tail.extend(node.tail)
        row = Row(tuple(head), rest, tuple(tail))
        return self._share(
            (Row, row.head, rest, row.tail), row, [*head, rest or NEVER, *tail]
        )

    def _annotated(self, annotation: Any, scope: Scope) -> Steps[Node]:
        pairs = pairs_in(annotation.__metadata__)
        metadata = dict(reversed(pairs))
        generic = None
        if "module" in metadata:
            home = self.names.module_scope(metadata["module"], annotation)
            generic = self.recovery.generic_behind(annotation, home)
            if generic is None and home.namespace is not scope.namespace:
                scope = (
                    Scope(home.namespace, None, scope.bindings)
                    if scope.bindings
                    else home
                )
        if generic:
            node = self._instance(
                generic[0], (yield self.read_arguments(*generic, scope))
            )
        else:
            node = yield self.read(annotation.__origin__, scope)

        key = (Refined, node, repr(pairs))
        rules = [rule for rule in (rule_for(*pair) for pair in pairs) if rule]
        if "keyPattern" in metadata and isinstance(node, Entries):
            if isinstance(node.key, Refined):
                rules += map(for_each_key, node.key.rules)
            record = Record()
            record.patterns.append(
                (compile_pattern(metadata["keyPattern"]), node.value)
            )
            record.closed = bool(metadata.get("closed"))
            node = self._share((Record, key), record, [node])
        if node is NUMBER and [name for name, _ in pairs] == ["enum"]:
            return self._values(metadata["enum"])
        return self._share(key, Refined(node, rules), [node]) if rules else node

    def read_arguments(
        self, generic: Any, arguments: Sequence[Any] | None, scope: Scope
    ) -> Steps[tuple[Node, ...]]:
        """One node for each type parameter of `generic`."""
        parameters = forms.parameters_of(generic)
        left = list(arguments or ())
        nodes: list[Node] = []
        for index, parameter in enumerate(parameters):
            if forms.is_variadic(parameter) and arguments is not None:
                count = max(0, len(left) - (len(parameters) - index - 1))
                nodes.append((yield self._row(left[:count], scope)))
                del left[:count]
            elif not left:
                nodes.append(
                    (yield self._unbound(parameter, self.scope_in(generic, nodes)))
                )
            elif forms.is_parameter_list(parameter):
                nodes.append(ANYTHING)
                del left[0]
            else:
                # typing fills in a default as it is written, in terms of the earlier
                # parameters.
                default = left[0] is forms.default_of(parameter)
                home = default and left[0] not in scope.bindings
                inner = self.scope_in(generic, nodes) if home else scope
                nodes.append((yield self.read(left.pop(0), inner)))
        return tuple(nodes)

    def scope_in(self, generic: Any, arguments: Sequence[Node]) -> Scope:
        bindings = dict(zip(forms.parameters_of(generic), arguments))
        if not forms.is_annotated(generic):
            return self.names.scope_of(generic, bindings)
        module = dict(reversed(pairs_in(generic.__metadata__)))["module"]
        return Scope(self.names.module_scope(module, generic).namespace, None, bindings)

    def _instance(
        self, generic: Any, arguments: tuple[Node, ...], *, now: bool = False
    ) -> Node:
        """The node of a TypedDict or a named alias.

        It is filled in later, so chains do not nest.
        """
        key = (id(generic), *arguments)
        if key in self._shared:
            return self._shared[key]
        self._instances[id(generic)] += 1
        rank = max((argument.rank for argument in arguments), default=0)
        if not now and rank * (self._instances[id(generic)] - 1) > _EAGER_INSTANCES:
            return self._share((Deferred, key), Deferred(generic, arguments), arguments)
        scope = self.scope_in(generic, arguments)
        node: Node
        if forms.is_typed_dict(generic):
            node = record = Record(generic.__name__)
            self._unfilled.append(fill_record(self, record, generic, scope))
            limits = pairs_in(vars(generic).get("__limits__", ()))
            if limits:
                node = Refined(record, filter(None, (rule_for(*at) for at in limits)))
        else:
            node = choice = Choice()
            self._unfilled.append(self._fill_alias(choice, generic, scope))
        self._generics.append(generic)  # Keeps its id from being used again.
        return self._share(key, node, arguments)

    def _fill_alias(self, node: Choice, alias: Any, scope: Scope) -> Steps[None]:
        self.place = forms.name_of(alias) or self.place
        try:
            body = alias.__value__ if forms.is_alias(alias) else alias.__origin__
        except NameError as error:
            raise UncheckableTypeError(str(error)) from None
        node.members.append((yield self.read(body, scope)))

    def expand(self, node: Deferred) -> Steps[Node]:
        yield from ()
        return self._instance(node.generic, node.arguments, now=True)


Reading = Callable[[Reader], Steps[Node]]


def _literals(arguments: Sequence[Any]) -> list[object]:
    """Before 3.9.1, `Literal` keeps the literals inside it nested."""
    values: list[object] = []
    for argument in arguments:
        inner = forms.split(argument)[1]
        values += [argument] if inner is None else _literals(inner)
    return values
