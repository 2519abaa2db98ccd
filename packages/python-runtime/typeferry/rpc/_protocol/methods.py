"""One method of a service: how its arguments and its result travel, and are checked."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP046

from __future__ import annotations

import enum
from collections.abc import Mapping, Sequence
from typing import Any, Final, Generic, Literal, NamedTuple, TypeVar

from ..._checking.validator import DEFAULT
from ..._errors import Problem, ValidationError
from ..._graph.display import counted, show, step

_R = TypeVar("_R")


class Absent(enum.Enum):
    """The default of an optional parameter for which None means null."""

    ABSENT = "ABSENT"

    def __repr__(self) -> str:
        return "ABSENT"


ABSENT: Final = Absent.ABSENT


class Param(NamedTuple):
    name: str
    type: Any
    """For a rest parameter, the type of each item."""
    optional: bool = False
    nullable: bool = False
    """Whether None is a value of an optional parameter, and not a way to omit it."""
    rest: bool = False


class Codec:
    """Takes the values of one type to and from JSON. Plain types are JSON already."""

    def __init__(self, annotation: Any) -> None:
        self._checker = DEFAULT.checker(annotation)

    def dump(self, value: Any, validate: bool) -> Any:
        if validate:
            DEFAULT.require(self._checker, value)
        return value

    def load(self, value: Any, validate: bool) -> Any:
        if validate:
            DEFAULT.require(self._checker, value)
        return value


class Method(Generic[_R]):
    """`handler` is the dotted attribute that answers it. `result` is ABSENT for void.

    `rich` names the places in the params that hold a `Date`, a `Set` and the like,
    for superjson. In a path, None stands for every item or value, and a tuple of a key
    and its values for the member of a union that has that tag.
    """

    _codec: type[Codec] = Codec

    def __init__(
        self,
        name: str,
        params: Sequence[Param] = (),
        result: Any = ABSENT,
        *,
        structure: Literal["positional", "named", "whole"] = "positional",
        kind: Literal["request", "notification", "query", "mutation"] = "request",
        handler: str = "",
        rich: Mapping[tuple[object, ...], str] | None = None,
    ) -> None:
        self.name = name
        self.params = params
        self.structure = structure
        self.kind = kind
        self.handler = handler or name
        self.rich = rich or {}
        self._result = result
        self._is_one_value = structure == "whole" and not params[0].optional
        self._codecs: list[Codec] = []

    def _prepare(self) -> list[Codec]:
        """A service may have a thousand methods, so each waits for its first call."""
        types = [param.type for param in self.params]
        if self._result is not ABSENT:
            types.append(self._result)
        self._codecs = [self._codec(each) for each in types]
        return self._codecs

    def dump_params(self, arguments: Sequence[Any], validate: bool) -> Any:
        """What a client sends as `params`, or ABSENT."""
        codecs = self._codecs or self._prepare()
        if self._is_one_value:
            try:
                return codecs[0].dump(arguments[0], validate)
            except ValidationError as error:
                found = _moved(error, self.params[0].name)
                raise ValidationError(f"the params of {self.name}", found) from None
        params, last = self.params, len(self.params) - 1
        values: list[Any] = []
        problems: list[Problem] = []
        for index, value in enumerate(arguments):
            at = min(index, last)
            param = params[at]
            if param.optional and value is (ABSENT if param.nullable else None):
                values.append(ABSENT)
                continue
            try:
                values.append(codecs[at].dump(value, validate))
            except ValidationError as error:
                place = f"{param.name}[{index - at}]" if param.rest else param.name
                problems += _moved(error, place)
        if not problems:
            if self.structure == "whole":
                return values[0]
            if self.structure == "named":
                pairs = ((params[at].name, each) for at, each in enumerate(values))
                return {name: each for name, each in pairs if each is not ABSENT}
            while values and values[-1] is ABSENT:
                values.pop()
            # An array has no way to leave out an item before another.
            problems = [
                Problem(params[at].name, "a value, since a later one is given", "none")
                for at, each in enumerate(values)
                if each is ABSENT
            ]
        if problems:
            raise ValidationError(f"the params of {self.name}", problems)
        return values or ABSENT

    def load_params(self, given: Any, validate: bool) -> list[Any]:
        """A handler's arguments. Several parameters may come by position or by name."""
        codecs = self._codecs or self._prepare()
        arguments: list[Any] = []
        problems: list[Problem] = []
        needed = 0
        for at, place, value in self._match(given, problems):
            param = self.params[at]
            if value is not ABSENT:
                try:
                    arguments.append(codecs[at].load(value, validate))
                except ValidationError as error:
                    problems += _moved(error, place)
                needed = len(arguments)
            elif param.optional:
                arguments.append(ABSENT if param.nullable else None)
            else:
                problems.append(
                    Problem(place, f"the parameter {param.name}", "nothing")
                )
        if problems:
            raise ValidationError(f"the params of {self.name}", problems)
        return arguments[:needed]

    def _match(self, given: Any, problems: list[Problem]) -> list[tuple[int, str, Any]]:
        """For each argument: the index of its parameter, its path, and its value."""
        if self.structure == "whole":
            is_needed = given is ABSENT and not self.params[0].optional
            return [(0, "$", self._left_out() if is_needed else given)]
        fixed = [param.name for param in self.params if not param.rest]
        if isinstance(given, dict) or (given is ABSENT and self.structure == "named"):
            named = {} if given is ABSENT else given
            if named and len(fixed) < len(self.params):
                problems.append(Problem("$", "array", show(given)))
            return [
                (at, f"${step(name)}", named.get(name, ABSENT))
                for at, name in enumerate(fixed)
            ]
        items = [] if given is ABSENT else given
        if len(items) > len(fixed) == len(self.params):
            expected = f"at most {counted(len(fixed), 'item')}"
            problems.append(Problem("$", expected, show(given)))
            items = items[: len(fixed)]
        items = items + [ABSENT] * (len(fixed) - len(items))
        return [(min(n, len(fixed)), f"$[{n}]", each) for n, each in enumerate(items)]

    def _left_out(self) -> Any:
        """A caller may leave out params that are null, or an object with no key."""
        try:
            self._codecs[0].load(None, True)
        except ValidationError:
            return {}
        return None

    def dump_result(self, value: Any, validate: bool) -> Any:
        if self._result is ABSENT:
            return None
        return (self._codecs or self._prepare())[-1].dump(value, validate)

    def load_result(self, value: Any, validate: bool) -> _R:
        try:
            result: Any = None
            if self._result is not ABSENT:
                result = (self._codecs or self._prepare())[-1].load(value, validate)
        except ValidationError as error:
            subject = f"the result of {self.name}"
            raise ValidationError(subject, error.errors) from error.__cause__
        typed: _R = result
        return typed


def _moved(error: ValidationError, place: str) -> list[Problem]:
    """The problems of one argument, with `place` for the `$` of their paths."""
    return [each._replace(path=place + each.path[1:]) for each in error.errors]
