"""Where quoted names and type variables get their meaning."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP006, UP035

from __future__ import annotations

import ast
import gc
import sys
import typing
from collections import ChainMap
from types import FrameType
from typing import Any, Dict, Iterator, Mapping, Sequence

from .._errors import UncheckableTypeError
from .._graph.nodes import Node
from .special_forms import union_of

Namespace = Dict[str, Any]

_PACKAGE = __name__.rsplit(".", 2)[0] + "."
"""A copy may lie inside the user's package, as `app.typeferry`."""


class Scope:
    def __init__(
        self,
        namespace: Namespace | None = None,
        names: Mapping[str, Any] | None = None,
        bindings: Mapping[Any, Node] | None = None,
    ) -> None:
        self.namespace = namespace
        self.names = names or {}
        self.bindings = bindings or {}
        self.nodes: dict[int, tuple[object, Node]] = {}
        self.quotes: dict[str, Node] = {}
        self._lossy: Scope | None = None

    @property
    def lossy(self) -> Scope:
        """The same scope, for places where Python may have lost what a type variable
        stands for.
        """
        if self._lossy is None:
            self._lossy = Scope(self.namespace, self.names, self.bindings)
            self._lossy._lossy = self._lossy
        return self._lossy


class Names:
    """Finds the modules of types, and evaluates the names quoted in them."""

    def __init__(self) -> None:
        self.used_caller = False
        """Set when a name was found only where the validator was called, and may
        differ next time.
        """
        self._scopes: dict[int, Scope] = {}
        self._unregistered: list[Namespace] = []

    def forget(self) -> None:
        self.used_caller = False
        self._scopes.clear()

    def module_scope(
        self, module: str, owner: object, name: str | None = None
    ) -> Scope:
        namespace = self._namespace(module, owner, name)
        if namespace is None:
            return Scope()
        return self._scopes.setdefault(id(namespace), Scope(namespace))

    def scope_of(self, owner: Any, bindings: Mapping[Any, Node]) -> Scope:
        """The scope inside a class or a `type` statement."""
        shared = self.module_scope(owner.__module__, owner, owner.__name__)
        inside = getattr(owner, "__dict__", {}).items()
        names = {name: value for name, value in inside if name[:2] != "__"}
        names.update(
            (each.__name__, each) for each in getattr(owner, "__type_params__", ())
        )
        if (shared.namespace or {}).get(owner.__name__) is not owner:
            names = {**_locals_around(owner), owner.__name__: owner, **names}
        return Scope(shared.namespace, names, bindings) if names or bindings else shared

    def _namespace(
        self, module: str, owner: object, name: str | None
    ) -> Namespace | None:
        if sys.modules.get(module) is not None:
            return vars(sys.modules[module])
        # A module that is loaded from a path, or run with `exec`, need not be
        # registered.
        for known in self._unregistered:
            if name is not None and known.get(name) is owner:
                return known
        for holder in gc.get_referrers(owner):
            if isinstance(holder, dict) and "__builtins__" in holder:
                self._unregistered.append(holder)
                return holder
        return None

    def evaluate(self, text: str, scope: Scope, around: Sequence[object] = ()) -> Any:
        """`around` holds the annotations that the quote is inside of."""
        try:
            try:
                return _evaluate(text, scope.namespace or {}, scope.names)
            except NameError:
                return self._search(text, around)
        except Exception as error:  # noqa: BLE001
            hint = "Define it at the top level of its module, outside TYPE_CHECKING."
            hint += (
                " Declare a generic alias with TypeAliasType." if "[" in text else ""
            )
            raise UncheckableTypeError(
                f"cannot resolve {text!r}: {error}. {hint}"
            ) from None

    def _search(self, text: str, around: Sequence[object]) -> Any:
        """A plain alias does not know its module, so this looks for the modules that
        hold it.
        """
        wanted = {id(annotation) for annotation in around}
        words = compile(text.strip(), "<annotation>", "eval").co_names
        found = []
        for module in list(sys.modules.values()):
            namespace = vars(module) if type(module) is type(sys) else {}
            if any(word in namespace for word in words) and not wanted.isdisjoint(
                map(id, list(namespace.values()))
            ):
                try:
                    found.append(_evaluate(text, namespace, {}))
                except NameError:
                    continue
        if found and all(each is found[0] or each == found[0] for each in found):
            return found[0]
        caller = next(outside_frames())
        value = _evaluate(text, caller.f_globals, caller.f_locals)
        self.used_caller = self.used_caller or id(value) not in wanted
        return value


def outside_frames() -> Iterator[FrameType]:
    """The callers of the validator, innermost first."""
    frame: FrameType | None = sys._getframe()
    while frame:
        module = frame.f_globals.get("__name__", "")
        if not module.startswith(_PACKAGE) or module.startswith(f"{_PACKAGE}rpc."):
            yield frame
        frame = frame.f_back


def alias_name(annotation: object) -> str | None:
    """A plain alias has no name of its own, so this asks the caller's module and its
    imports.
    """
    home = next(outside_frames()).f_globals
    imported = [vars(each) for each in list(home.values()) if type(each) is type(sys)]
    for namespace in (*imported, home):
        for name, value in list(namespace.items()):
            if value is annotation and name[:1].isupper():
                return name
    return None


def _locals_around(owner: object) -> Mapping[str, Any]:
    for frame in outside_frames():
        names = frame.f_locals
        if (
            names is not frame.f_globals
            and names.get(getattr(owner, "__name__", "")) is owner
        ):
            return names
    return {}


def _evaluate(text: str, namespace: Namespace, names: Mapping[str, Any]) -> Any:
    # As in a subscript, so that `*Ts` and line breaks parse.
    source = f"({text},)[0]" if text.startswith("*") else f"({text}\n)"
    try:
        return eval(source, namespace, names)
    except TypeError:
        tree = ast.fix_missing_locations(
            _Backport().visit(ast.parse(source, mode="eval"))
        )
        helpers: Namespace = {
            "_typeferry_union": union_of,
            "_typeferry_generic": _subscriptable,
        }
        return eval(
            compile(tree, "<annotation>", "eval"),
            namespace,
            ChainMap(helpers, {**names}),
        )


class _Backport(ast.NodeTransformer):
    """Postponed annotations may use `A | B` and `list[A]` on a Python that cannot
    run them.
    """

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if not isinstance(node.op, ast.BitOr):
            return node
        return ast.Call(
            ast.Name("_typeferry_union", ast.Load()), [node.left, node.right], []
        )

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        self.generic_visit(node)
        node.value = ast.Call(
            ast.Name("_typeferry_generic", ast.Load()), [node.value], []
        )
        return node


def _subscriptable(origin: object) -> object:
    if not isinstance(origin, type) or hasattr(origin, "__class_getitem__"):
        return origin
    aliases = (getattr(typing, name) for name in typing.__all__)
    return next(
        (each for each in aliases if getattr(each, "__origin__", None) is origin),
        origin,
    )
