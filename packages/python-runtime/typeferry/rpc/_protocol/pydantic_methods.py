"""Methods whose types are Pydantic's."""

from __future__ import annotations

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
        self._adapter = pydantic.TypeAdapter(annotation)
        self._failure = pydantic.ValidationError

    def dump(self, value: Any, validate: bool) -> Any:
        checked = self.load(value, True) if validate else value
        wire = self._adapter.dump_python(
            checked, mode="json", by_alias=True, warnings=False
        )
        if validate and isinstance(wire, (dict, list)):
            # Pydantic trusts a model's instance, which may have been changed since.
            self.load(wire, True)
        return wire

    def load(self, value: Any, validate: bool) -> Any:
        try:
            return self._adapter.validate_python(value)
        except self._failure as error:
            # Only validation can build models, so what does not fit stays JSON.
            if not validate:
                return value
            faults = error.errors(include_url=False)
            problems = [_problem(each, value) for each in faults]
            raise ValidationError(error.title, problems) from error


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
