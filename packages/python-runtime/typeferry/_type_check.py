"""`type_check`: validates the arguments and the result of each call."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: B905, RUF100, UP035, UP047

from __future__ import annotations

import functools
import inspect
from collections import abc
from itertools import islice
from typing import Any, AsyncGenerator, Callable, Generator, Mapping, TypeVar, cast

from ._annotations.scopes import Names, Scope, outside_frames
from ._annotations.special_forms import is_unpacked, quoted, split
from ._checking.validator import DEFAULT, Checker, Validator
from ._errors import UncheckableTypeError
from ._graph.nodes import Instance

_F = TypeVar("_F", bound=Callable[..., Any])

_STREAMS = (abc.Iterator, abc.Iterable, abc.Generator)
_ASYNC_STREAMS = (abc.AsyncIterator, abc.AsyncIterable, abc.AsyncGenerator)


def type_check(function: _F) -> _F:
    """Checks the annotated parameters and the result of a function, method or
    coroutine.

    Of a generator, it checks each item. Annotations are read at the first call, so
    they may name types that are defined later.
    """
    return checked(function, DEFAULT)


def checked(function: _F, validator: Validator, check_result: bool = True) -> _F:
    if isinstance(function, (classmethod, staticmethod)):
        return cast(
            _F, type(function)(checked(function.__func__, validator, check_result))
        )
    if not inspect.isroutine(inspect.unwrap(function)):
        raise TypeError(f"type_check decorates functions and methods, not {function!r}")
    # The frames are those of the function or class that holds the definition.
    local: dict[str, Any] = {}
    for frame in reversed(list(islice(outside_frames(), 2))):
        if frame.f_locals is not frame.f_globals and frame.f_code.co_name in _path(
            function
        ):
            local.update(frame.f_locals)
    known: list[_Signature] = []

    def enter(args: tuple[Any, ...], kwargs: dict[str, Any]) -> _Signature:
        if not known:
            known.append(
                _Signature(
                    function, validator, _scope_of(function, local, args), check_result
                )
            )
        known[0].check_arguments(args, kwargs)
        return known[0]

    def call(*args: Any, **kwargs: Any) -> Any:
        return enter(args, kwargs).check_result(function(*args, **kwargs))

    async def call_async(*args: Any, **kwargs: Any) -> Any:
        return enter(args, kwargs).check_result(await function(*args, **kwargs))

    def iterate(*args: Any, **kwargs: Any) -> Generator[Any, Any, Any]:
        signature = enter(args, kwargs)
        source = function(*args, **kwargs)
        resume, sent = source.send, None
        try:
            while True:
                try:
                    item = signature.check_result(resume(sent))
                except StopIteration as stop:
                    return stop.value
                try:
                    resume, sent = source.send, (yield item)
                except Exception as error:  # noqa: BLE001
                    resume, sent = source.throw, error
        finally:
            source.close()

    async def iterate_async(*args: Any, **kwargs: Any) -> AsyncGenerator[Any, Any]:
        signature = enter(args, kwargs)
        source = function(*args, **kwargs)
        resume, sent = source.asend, None
        try:
            while True:
                try:
                    item = signature.check_result(await resume(sent))
                except StopAsyncIteration:
                    return
                try:
                    resume, sent = source.asend, (yield item)
                except Exception as error:  # noqa: BLE001
                    resume, sent = source.athrow, error
        finally:
            await source.aclose()

    wrapper: Callable[..., Any] = call
    if inspect.iscoroutinefunction(function):
        wrapper = call_async
    elif inspect.isgeneratorfunction(function):
        wrapper = iterate
    elif inspect.isasyncgenfunction(function):
        wrapper = iterate_async
    return cast(_F, functools.wraps(function)(wrapper))


def _path(function: Any) -> list[str]:
    return [
        part for part in function.__qualname__.split(".")[:-1] if part != "<locals>"
    ]


class _Signature:
    def __init__(
        self, function: Any, validator: Validator, scope: Scope, check_result: bool
    ) -> None:
        self._validator = validator
        self._name = function.__qualname__
        self._scope = scope
        self._positional: list[tuple[Checker, str] | None] = []
        self._keywords: dict[str, tuple[Checker, str] | None] = {}
        self._more_positional: tuple[Checker, str, bool] | None = None
        self._more_keywords: tuple[Checker, str, bool] | None = None

        signature = inspect.signature(function)
        for name, parameter in signature.parameters.items():
            annotation = self._evaluated(parameter.annotation)
            entry = self._entry(annotation, f'parameter "{name}" of {self._name}')
            if parameter.kind is parameter.VAR_POSITIONAL:
                self._more_positional = entry and (*entry, is_unpacked(annotation))
            elif parameter.kind is parameter.VAR_KEYWORD:
                self._more_keywords = entry and (*entry, is_unpacked(annotation))
            else:
                if parameter.kind is not parameter.KEYWORD_ONLY:
                    self._positional.append(entry)
                if parameter.kind is not parameter.POSITIONAL_ONLY:
                    self._keywords[name] = entry

        result = self._evaluated(signature.return_annotation) if check_result else Any
        if inspect.isgeneratorfunction(function) or inspect.isasyncgenfunction(
            function
        ):
            origin, arguments = split(result)
            item = (
                arguments[0]
                if arguments and origin in _STREAMS + _ASYNC_STREAMS
                else Any
            )
            self._result = self._entry(item, f"an item from {self._name}")
        else:
            self._result = self._entry(result, f"the result of {self._name}")

    def _evaluated(self, annotation: Any) -> Any:
        text = quoted(annotation)
        try:
            return annotation if text is None else Names().evaluate(text, self._scope)
        except UncheckableTypeError as error:
            raise UncheckableTypeError(f"Cannot check {self._name}: {error}") from None

    def _entry(self, annotation: Any, subject: str) -> tuple[Checker, str] | None:
        if annotation is inspect.Signature.empty:
            return None
        return self._validator.checker_in(annotation, self._scope), subject

    def check_arguments(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
        """Arguments that do not fit the signature are left for Python to refuse."""
        require = self._validator.require
        for entry, value in zip(self._positional, args):
            if entry:
                require(entry[0], value, entry[1])
        for name, value in kwargs.items():
            entry = self._keywords.get(name)
            if entry:
                require(entry[0], value, entry[1])
        if self._more_positional:
            checker, subject, whole = self._more_positional
            rest = args[len(self._positional) :]
            for value in [rest] if whole else rest:
                require(checker, value, subject)
        if self._more_keywords:
            checker, subject, whole = self._more_keywords
            others = {
                name: value
                for name, value in kwargs.items()
                if name not in self._keywords
            }
            for value in [others] if whole else others.values():
                require(checker, value, subject)

    def check_result(self, value: Any) -> Any:
        if self._result and value is not NotImplemented:
            self._validator.require(self._result[0], value, self._result[1])
        return value


def _scope_of(function: Any, local: Mapping[str, Any], args: tuple[Any, ...]) -> Scope:
    """A method also sees its class, which is found among the bases of its first
    argument.
    """
    inner = inspect.unwrap(function)
    first = args[0] if args else None
    classes = (
        *(inspect.getmro(first) if isinstance(first, type) else ()),
        *inspect.getmro(type(first)),
    )
    home = inner.__qualname__.rpartition(".")[0]
    owner = next((cls for cls in classes if cls.__qualname__ == home), None)
    # A method named `list` or `dict` does not hide the type of that name.
    names = {name: value for name, value in local.items() if not _is_method(value)}
    for holder in (owner, inner):
        names.update(
            (each.__name__, each) for each in getattr(holder, "__type_params__", ())
        )
    if owner is None:
        return Scope(getattr(inner, "__globals__", {}), names)
    names[owner.__name__] = owner
    return Scope(inner.__globals__, names, {"Self": Instance(owner, owner.__name__)})


def _is_method(value: object) -> bool:
    routine = inspect.isfunction(value) and not hasattr(value, "__supertype__")
    return routine or isinstance(value, (property, classmethod, staticmethod))
