"""Reads a TypedDict, with each key in the scope of the class that declared it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .._errors import UncheckableTypeError
from .._graph.nodes import NEVER, Field, Record
from .._trampoline import Steps
from .constraints import compile_pattern
from .scopes import Scope
from .special_forms import (
    ABSENT,
    form_name,
    is_annotated,
    is_typed_dict,
    optional_attribute,
    quoted,
    split,
)

if TYPE_CHECKING:
    from .reader import Reader


def fill_record(reader: Reader, record: Record, cls: Any, scope: Scope) -> Steps[None]:
    annotations = _annotations(cls)
    fields: dict[str, Field] = {}
    closed: bool | None = None
    # Each entry: a class, its scope, the keys that come through it, and whether its
    # extra items do.
    pending = [(cls, scope, list(annotations), True)]
    while pending:
        owner, scope, keys, inherited = pending.pop()
        bases = _bases(reader, owner, scope)
        if bases is None:
            scope = scope.lossy
        if inherited and closed is None:
            closed = yield _read_extra(reader, record, owner, scope)
        for base in reversed(bases or ()):
            origin, arguments = split(base)
            if not is_typed_dict(origin):
                continue
            theirs = _annotations(origin)
            passed = {
                key for key in keys if _same(theirs.get(key, ABSENT), annotations[key])
            }
            keys = [key for key in keys if key not in passed]
            passes_extra = inherited and closed is None and "__closed__" in vars(owner)
            if passed or passes_extra:
                nodes = yield reader.read_arguments(origin, arguments, scope)
                pending.append(
                    (origin, reader.scope_in(origin, nodes), [*passed], passes_extra)
                )
        for key in keys:
            reader.place = f"{owner.__name__}[{key!r}]"
            annotation, inner = _unquoted(reader, annotations[key], owner, scope)
            required = _qualifier(reader, annotation, inner)
            if required is None:
                listed = getattr(cls, "__required_keys__", None)
                required = owner.__total__ if listed is None else key in listed
            fields[key] = Field((yield reader.read(annotation, inner)), required)

    record.fields = {key: fields[key] for key in annotations}
    record.closed = record.extra is None and bool(closed or reader.refuse_extra_keys)


def _annotations(cls: Any) -> dict[str, Any]:
    try:
        return cls.__annotations__  # type: ignore[no-any-return]
    except NameError as error:
        raise UncheckableTypeError(
            f"cannot resolve the keys of {cls.__name__}: {error}"
        ) from None


def _same(left: object, right: object) -> bool:
    return left is right or left == right


def _bases(reader: Reader, cls: Any, scope: Scope) -> tuple[Any, ...] | None:
    """None when they are not known.

    Parsing source is slow, so it waits until there is need.
    """
    bases: tuple[Any, ...] | None = vars(cls).get("__orig_bases__")
    if bases is None and (reader.thorough or not hasattr(cls, "__required_keys__")):
        return reader.recovery.bases_in_source(cls, scope)
    return bases


def _read_extra(
    reader: Reader, record: Record, cls: Any, scope: Scope
) -> Steps[bool | None]:
    """Gives whether `cls` is closed, or None if it leaves that to its bases."""
    reader.place = cls.__name__
    if not record.patterns:
        for pattern, annotation in getattr(cls, "__pattern_items__", ()):
            record.patterns.append(
                (compile_pattern(pattern), (yield reader.read(annotation, scope)))
            )
    extra = optional_attribute(cls, "__extra_items__")
    closed: bool | None = getattr(cls, "__closed__", None)
    # Early releases of typing_extensions put None here for "no extra items", with
    # closed=False.
    if extra is ABSENT or (extra is None and closed is False):
        return closed
    node = yield reader.read(extra, scope)
    if node is NEVER and (closed or not record.patterns):
        return True
    record.extra = node
    return False


def _unquoted(
    reader: Reader, annotation: Any, owner: Any, scope: Scope
) -> tuple[Any, Scope]:
    """Evaluates a postponed annotation, which knows its module even where bases are
    lost.
    """
    text = quoted(annotation)
    if text is None:
        return annotation, scope
    module = getattr(annotation, "__forward_module__", None)
    if module and module != owner.__module__:
        scope = reader.names.module_scope(module, owner).lossy
    return reader.names.evaluate(text, scope), scope


def _qualifier(reader: Reader, annotation: Any, scope: Scope) -> bool | None:
    """What `Required` or `NotRequired` says.

    `__required_keys__` misses those in quotes.
    """
    text = quoted(annotation)
    if text is not None:
        inner = reader.names.evaluate(text, scope) if "Required[" in text else None
        return _qualifier(reader, inner, scope)
    if is_annotated(annotation):
        return _qualifier(reader, annotation.__origin__, scope)
    origin, arguments = split(annotation)
    form = form_name(origin)
    if form == "ReadOnly" and arguments:
        return _qualifier(reader, arguments[0], scope)
    return {"Required": True, "NotRequired": False}.get(form or "")
