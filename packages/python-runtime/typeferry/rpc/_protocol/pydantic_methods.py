"""Methods whose types are Pydantic's."""

from __future__ import annotations

import datetime
import re
from typing import Any, TypeVar

from ..._errors import Problem, ValidationError
from ..._graph.display import show, step
from .._extras import load
from .methods import Codec, Method

_R = TypeVar("_R")


class _ModelCodec(Codec):
    def __init__(self, annotation: Any) -> None:
        pydantic = load("pydantic", "This service")
        adapter = pydantic.TypeAdapter(annotation)
        adapter.rebuild()
        # The adapter's own methods cost more than the work on a small model.
        self._validate = adapter.validator.validate_python
        self._serialize = adapter.serializer.to_python
        is_model = type(annotation) is type(pydantic.BaseModel)
        self._model = annotation if is_model else None
        self._failure = pydantic.ValidationError
        self._has_dates = _has_dates(adapter.core_schema)

    def dump(self, value: Any, validate: bool) -> Any:
        is_built = type(value) is self._model
        checked = self.load(value, True) if validate and not is_built else value
        try:
            wire = self._serialize(checked, mode="json", by_alias=True, warnings=False)
        except ValueError as error:
            problem = Problem("$", "JSON", f"something else ({error})")
            raise ValidationError("the value", [problem]) from error
        if self._has_dates:
            wire = _zoned(wire, self._serialize(checked, by_alias=True, warnings=False))
        if validate and isinstance(wire, (dict, list)):
            # Pydantic trusts a model's instance, which may have been changed since.
            self.load(wire, True)
        return wire

    def load(self, value: Any, validate: bool) -> Any:
        try:
            return self._validate(value)
        except self._failure as error:
            # Only validation can build models, so what does not fit stays JSON.
            if not validate:
                return value
            faults = error.errors(include_url=False)
            problems = [_problem(each, value) for each in faults]
            raise ValidationError(error.title, problems) from error


def _has_dates(schema: Any) -> bool:
    pending, seen = [schema], set()
    while pending:
        each = pending.pop()
        if isinstance(each, (dict, list, tuple)) and id(each) not in seen:
            seen.add(id(each))
            if isinstance(each, dict) and each.get("type") == "datetime":
                return True
            pending += each.values() if isinstance(each, dict) else each
    return False


def _zoned(wire: Any, source: Any) -> Any:
    """`wire` with our offset for each naive datetime in `source`, its Python form.

    Without one, the peer would read the time in its own zone.
    """
    if isinstance(source, datetime.datetime):
        return source.astimezone().isoformat() if source.utcoffset() is None else wire
    if isinstance(wire, dict) and isinstance(source, dict):
        return {key: _zoned(item, source.get(key)) for key, item in wire.items()}
    if isinstance(wire, list) and isinstance(source, (list, tuple)):
        return list(map(_zoned, wire, source)) if len(wire) == len(source) else wire
    return wire


def _problem(fault: Any, value: Any) -> Problem:
    is_missing = fault["type"] == "missing"
    keys = fault["loc"][:-1] if is_missing else fault["loc"]
    path = "$"
    for key in keys:
        # Pydantic's path also names the member of each union on the way.
        if isinstance(value, (list, tuple)):
            is_step = isinstance(key, int) and key < len(value)
        else:
            is_step = isinstance(value, dict) and key in value
        if is_step:
            path, value = path + step(key), value[key]
    if is_missing:
        return Problem(path + step(fault["loc"][-1]), "a value", "nothing")
    expected = re.sub(r"^Input should be ", "", fault["msg"])
    return Problem(path, expected, show(fault["input"]))


class PydanticMethod(Method[_R]):
    """Its arguments and result are models, which are dumped and built on the way."""

    _codec = _ModelCodec
