"""What generated Pydantic models need in both styles.

A module gets the statements whose names it uses, in this order. Two blank lines part
one helper from the next. A new name must be added to `PYDANTIC_NAMES`.
"""

import datetime
import re
from collections.abc import Callable
from enum import Enum
from operator import itemgetter
from typing import Annotated, Any, get_args

import pydantic_core
from pydantic import (
    BaseModel,
    BeforeValidator,
    Field,
    GetCoreSchemaHandler,
    GetPydanticSchema,
    PydanticUndefinedAnnotation,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import core_schema


def _number(error: str = "float_type", **limit: Any) -> Any:
    """An int or a finite float, which stays what it is. Never a bool or a string."""
    whole: Any = {"type": "int", "strict": True, **limit}
    both = [whole, {**whole, "type": "float", "allow_inf_nan": False}]
    return core_schema.union_schema(both, mode="left_to_right", custom_error_type=error)


_NUMBER = GetPydanticSchema(lambda *_: _number(), lambda *_: {"type": "number"})


JsonNumber = Annotated[float, _NUMBER]


def _integer(*_: object) -> Any:
    """JSON has one kind of number, so 1.0 is whole, and so is 1e30."""
    whole = core_schema.chain_schema([_number(), core_schema.int_schema()])
    kinds = [core_schema.int_schema(strict=True), whole]
    kinds += [_number(ge=2**63), _number(le=-(2**63))]
    return core_schema.union_schema(
        [*kinds], mode="left_to_right", custom_error_type="int_type"
    )


JsonInteger = Annotated[
    int, GetPydanticSchema(_integer, lambda *_: {"type": "integer"})
]


def _bound(keyword: str, error: str, name: str) -> Callable[[int], GetPydanticSchema]:
    """On a JsonNumber, Field's own bounds would run in Python and not be published."""

    def bound(limit: int) -> GetPydanticSchema:
        check = _number(error, **{name: limit})
        check["custom_error_context"] = {name: limit}
        step = core_schema.nullable_schema(check)
        return GetPydanticSchema(
            lambda source, handler: core_schema.chain_schema([handler(source), step]),
            lambda schema, publish: {**publish(schema["steps"][0]), keyword: limit},
        )

    return bound


_minimum = _bound("minimum", "greater_than_equal", "ge")


_maximum = _bound("maximum", "less_than_equal", "le")


_above = _bound("exclusiveMinimum", "greater_than", "gt")


_below = _bound("exclusiveMaximum", "less_than", "lt")


def _datetime(*_: object) -> Any:
    """A datetime or its text, but no number of seconds."""
    kinds = [core_schema.str_schema(strict=True), core_schema.datetime_schema()]
    text = core_schema.chain_schema([*kinds])
    exact = core_schema.datetime_schema(strict=True)
    return core_schema.union_schema([exact, text], custom_error_type="datetime_type")


_DATETIME = WithJsonSchema({"type": "string", "format": "date-time"})


JsonDateTime = Annotated[datetime.datetime, GetPydanticSchema(_datetime), _DATETIME]


def _exact(schema: Any) -> Any:
    """To Python, True == 1. This keeps a literal or an enum to its own kind."""
    listing = schema.get("schema", schema)  # `use_enum_values` wraps it.
    values = listing.get("members") or listing["expected"]
    guard: Any = core_schema.bool_schema(strict=True)
    if not isinstance(values[0], bool):
        others = [core_schema.str_schema(), core_schema.is_instance_schema(Enum)]
        guard = core_schema.union_schema(
            [_number(), *others], mode="left_to_right", custom_error_type="float_type"
        )
    return core_schema.chain_schema([guard, core_schema.literal_schema(values), schema])


_EXACT = GetPydanticSchema(
    lambda source, handler: _exact(handler(source)),
    lambda schema, publish: publish(schema["steps"][-1]),
)


_COPY = GetPydanticSchema(lambda source, handler: {**handler(source)})


class _ExactEnum:
    """An enum that takes neither true nor "1" for 1."""

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        schema = {**handler(source)}
        return {**_exact(schema), "ref": schema.pop("ref", None)}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, publish: Any) -> Any:
        return publish(schema["steps"][-1])


def _expect(what: str) -> GetPydanticSchema:
    """One error for a union, in place of one for each of its members."""
    return GetPydanticSchema(
        lambda source, handler: core_schema.custom_error_schema(
            handler(source),
            "union_type",
            custom_error_message=f"Input should be {what}",
        ),
        lambda schema, publish: publish(schema["schema"]),
    )


def _tagged(*keys: Any, members: Callable[[], Any]) -> GetPydanticSchema:
    """A discriminator for any tag: aliased, no string, or shared by two members."""

    def build(source: Any, handler: GetCoreSchemaHandler) -> Any:
        handler(source)  # Waits for the members that are not defined yet.
        try:
            listed = members()
        except NameError as error:  # Nor is the model that is being built.
            raise PydanticUndefinedAnnotation.from_name_error(error) from error
        groups: dict[object, list[Any]] = {}
        for member, *tags in listed:
            for tag in tags:
                groups.setdefault(tag, []).append(handler.generate_schema(member))
        return core_schema.tagged_union_schema(
            {tag: core_schema.union_schema(group) for tag, group in groups.items()},
            [[key] for key in keys],
        )

    def publish(schema: Any, handler: Any) -> Any:
        return handler(core_schema.union_schema([*schema["choices"].values()]))

    return GetPydanticSchema(build, publish)


def _distance(errors: list[Any]) -> list[int]:
    """How unlike a member the value is: in kind, then in tags, then in keys."""
    whole = [each["type"] for each in errors if not each["loc"]]
    keys = [each["type"] for each in errors if len(each["loc"]) == 1]
    kind = sum(each.endswith(("_type", "_not_found")) for each in whole)
    tags = keys.count("literal_error") + keys.count("union_tag_invalid")
    return [kind, tags, keys.count("missing"), len(whole), len(errors)]


def _closest(value: object, validate: Any) -> Any:
    """Where no member of a union fits, gives the errors of the closest one."""
    try:
        return validate(value)
    except pydantic_core.ValidationError as failure:
        members: dict[object, list[Any]] = {}
        for error in failure.errors(include_url=False):
            own = {**error, "loc": error["loc"][1:]}
            members.setdefault(error["loc"][:1], []).append(own)
        errors = min(members.values(), key=_distance)
        for each in errors:
            parts = each["type"], each["msg"], each.get("ctx")
            each["type"] = pydantic_core.PydanticCustomError(*parts)
        raise failure.from_exception_data(failure.title, errors) from None


def _any_member(source: Any, handler: GetCoreSchemaHandler) -> Any:
    schema: Any = handler(source)
    union = schema["schema"] if schema["type"] == "nullable" else schema
    if union["type"] != "union":
        return schema
    # Errors are grouped by label, and Pydantic's own labels need not differ.
    union["choices"] = [(each, f"{at}") for at, each in enumerate(union["choices"])]
    return core_schema.no_info_wrap_validator_function(_closest, schema)


_CLOSEST = GetPydanticSchema(_any_member)


def _not_null(value: object) -> object:
    if value is None:
        raise ValueError("Input should not be null")
    return value


_NotNull = GetPydanticSchema(
    BeforeValidator(_not_null).__get_pydantic_core_schema__,
    lambda *_: {"not": {"type": "null"}},
)


def _no_value(value: object) -> object:
    raise ValueError("No value is allowed here")


NoValue = Annotated[None, BeforeValidator(_no_value), WithJsonSchema({"not": {}})]


class _Rest:
    """Marks the item of a tuple that repeats."""

    def __init__(self, index: int) -> None:
        self.index = index

    def __get_pydantic_core_schema__(self, source: object, handler: Any) -> Any:
        items = list(get_args(source))
        rest = get_args(items[self.index])
        items[self.index] = (rest if len(rest) == 2 else get_args(rest[0]))[0]
        schemas = [handler.generate_schema(item) for item in items]
        return core_schema.tuple_schema(schemas, variadic_item_index=self.index)

    def __get_pydantic_json_schema__(self, schema: Any, publish: Any) -> Any:
        """JSON Schema cannot count from the end, so later items share one union."""
        items = schema["items_schema"]
        later = core_schema.union_schema(items[self.index :])
        known = {**schema, "items_schema": [*items[: self.index], later]}
        return {**publish(known), "minItems": len(items) - 1}


def _canonical(value: object) -> object:
    """Equal for values that JSON holds equal, and hashable."""
    if isinstance(value, BaseModel):
        value = value.model_dump(mode="json")
    if isinstance(value, dict):
        return frozenset((key, _canonical(item)) for key, item in value.items())
    if isinstance(value, (list, tuple)):
        return tuple(_canonical(item) for item in value)
    return (bool, value) if isinstance(value, bool) else value


def _limits(**limits: Any) -> GetPydanticSchema:
    """Checks JSON Schema's keywords. Each applies only to values of its own kind."""
    numbers: dict[str, Callable[[Any, Any], object]] = {
        "enum": lambda value, limit: value in limit,
        "integer": lambda value, _: value % 1 == 0,
        "minimum": lambda value, limit: value >= limit,
        "maximum": lambda value, limit: value <= limit,
        "exclusiveMinimum": lambda value, limit: value > limit,
        "exclusiveMaximum": lambda value, limit: value < limit,
        "multipleOf": lambda value, n: abs(value) < 1e308 and value / n % 1 == 0,
    }
    strings: dict[str, Callable[[Any, Any], object]] = {
        "minLength": lambda value, limit: len(value) >= limit,
        "maxLength": lambda value, limit: len(value) <= limit,
        "pattern": lambda value, limit: re.search(limit, value),
    }
    arrays: dict[str, Callable[[Any, Any], object]] = {
        "minItems": lambda value, limit: len(value) >= limit,
        "maxItems": lambda value, limit: len(value) <= limit,
        "uniqueItems": lambda value, _: len(set(map(_canonical, value))) == len(value),
    }
    objects: dict[str, Callable[[Any, Any], object]] = {
        "minProperties": lambda value, limit: len(value) >= limit,
        "maxProperties": lambda value, limit: len(value) <= limit,
    }
    kinds: list[tuple[Any, dict[str, Any]]] = [
        ((int, float), numbers),
        (str, strings),
        ((list, tuple), arrays),
        (dict, objects),
    ]

    def check(value: object) -> object:
        for kind, tests in kinds:
            if isinstance(value, kind) and not isinstance(value, bool):
                for name, limit in limits.items():
                    if name in tests and not tests[name](value, limit):
                        raise ValueError(f"Input should satisfy {name}={limit!r}")
        return value

    def publish(schema: Any, handler: Any) -> Any:
        inner, own = handler(schema["schema"]), {**limits}
        if own.pop("integer", False):
            own.update({"if": {"type": "number"}, "then": {"type": "integer"}})
        return {"allOf": [inner], **own} if inner.keys() & own else {**inner, **own}

    return GetPydanticSchema(
        BeforeValidator(check).__get_pydantic_core_schema__, publish
    )


def _keys(pattern: str, closed: bool = False) -> GetPydanticSchema:
    """Checks only the values whose keys match. Any other key is an extra key."""

    def check(value: object, handler: Any) -> object:
        if not isinstance(value, dict):
            return handler(value)
        covered = {k: v for k, v in value.items() if re.search(pattern, str(k))}
        if closed and len(covered) < len(value):
            raise ValueError(f"Every key should match {pattern!r}")
        return {**value, **handler(covered)}

    def publish(schema: Any, handler: Any) -> Any:
        held = handler(schema["schema"]).get("additionalProperties", True)
        keywords = {"patternProperties": {pattern: held}}
        return {"type": "object", **keywords, "additionalProperties": not closed}

    def build(source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_wrap_validator_function(check, handler(source))

    return GetPydanticSchema(build, publish)


def _tag(value: object) -> Any:
    """The only value of a field. The constructor fills it in, and JSON must hold it."""
    return Field(init_var=True, examples=[value])


_ABSENT: Any = pydantic_core.MISSING


class _Absent(property):
    def __get__(self, model: Any, owner: object = None) -> Any:
        value = super().__get__(model.__dict__)
        return None if value is _ABSENT else value


class _AbsentOrNull(BaseModel):
    """Where a key may be absent or null, both read as None, but a dump keeps which."""

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        super().__pydantic_init_subclass__(**options)
        for name, field in cls.__pydantic_fields__.items():
            if field.default is _ABSENT:
                setattr(cls, name, _Absent(itemgetter(name)))

    def __iter__(self) -> Any:
        return (pair for pair in super().__iter__() if pair[1] is not _ABSENT)

    def __repr_args__(self) -> Any:
        return (pair for pair in super().__repr_args__() if pair[1] is not _ABSENT)


def _blank(generic: Any, name: str) -> Any:
    applied = (each for each in generic.__subclasses__() if each.__name__ == name)
    return object.__new__(next(applied, generic))


class _Pickled(BaseModel):
    """Pickle cannot look up a class such as Box[str] by its name."""

    def __reduce__(self) -> Any:
        generic = self.__pydantic_generic_metadata__["origin"] or type(self)
        return _blank, (generic, type(self).__name__), self.__getstate__()


class _Quoting(BaseModel):
    """Resolves quoted names before Pydantic seeks them in your subclass's module."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        home = __name__.removesuffix("._helpers")
        if not f"{cls.__module__}.".startswith(f"{home}."):
            for base in cls.__bases__:
                if issubclass(base, _Quoting):
                    base.model_rebuild(raise_errors=False)


class _Counted(BaseModel):
    """Holds the number of keys to the limits that the model publishes."""

    @model_validator(mode="before")
    @classmethod
    def _count_keys(cls, data: Any) -> Any:
        limits: Any = cls.model_config.get("json_schema_extra")
        if isinstance(data, dict):
            if len(data) < limits.get("minProperties", 0):
                raise ValueError(f"Expected at least {limits['minProperties']} keys")
            if len(data) > limits.get("maxProperties", len(data)):
                raise ValueError(f"Expected at most {limits['maxProperties']} keys")
        return data


class _Applied(BaseModel):
    """Takes a Box for a Box[str]. Pydantic's own way knows no alias or absent key."""

    @model_validator(mode="wrap")
    @classmethod
    def _take_unapplied(cls, data: Any, handler: Any) -> Any:
        generic = cls.__pydantic_generic_metadata__["origin"]
        if generic and isinstance(data, generic) and not isinstance(data, cls):
            given = {
                name: value for name, value in data if name in data.model_fields_set
            }
            return cls(**given)
        return handler(data)
