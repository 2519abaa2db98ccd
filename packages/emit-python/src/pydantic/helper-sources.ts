import type { Target } from "../options.ts";

const either = (target: Target, left: string, right: string): string =>
  target.minor >= 10 ? `${left} | ${right}` : `$Union[${left}, ${right}]`;

function settings({ closed, types }: Target, isLarge: boolean): string {
  const all = [`extra="${closed ? "forbid" : "allow"}"`, "protected_namespaces=()"];
  if (isLarge) all.push("defer_build=True");
  // A type of the user's may be one that Pydantic has no schema for.
  if (types.size > 0) all.push("arbitrary_types_allowed=True");
  return all.length > 2
    ? `\n${all.map((each) => `        ${each},\n`).join("")}    `
    : all.join(", ");
}

/**
 * What generated models need beyond Pydantic itself. A module gets those that it uses. `$name`
 * marks an import, or a helper further up. Two blank lines part the statements of one helper.
 */
export const HELPERS: Record<string, (target: Target, isLarge: boolean) => string> = {
  Omittable: (target) => `
_T = $TypeVar("_T")


if $TYPE_CHECKING:
    ${target.minor >= 12 ? "type Omittable[T] = T | None" : `Omittable: $TypeAlias = ${target.minor >= 10 ? "_T | None" : "$Optional[_T]"}`}
else:
    Omittable = $Annotated[_T, "None when the key is absent, which null is not"]`,

  JsonNumber: (target) => `
JsonNumber = ${either(target, "$StrictInt", "$StrictFloat")}`,

  _Number: () => `
def _number(value: object) -> object:
    """JSON has one kind of number, so 1.0 is whole. A boolean is no number."""
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    if isinstance(value, int) and not isinstance(value, bool):
        return value
    if isinstance(value, $Enum):
        return value
    raise ValueError("Input should be a number")


_Number = $BeforeValidator(_number)`,

  JsonInteger: () => `
JsonInteger = $Annotated[$StrictInt, $_Number]`,

  _Boolean: () => `
def _boolean(value: object) -> object:
    if value is True or value is False:
        return value
    raise ValueError("Input should be a boolean")


_Boolean = $BeforeValidator(_boolean)`,

  _NotNull: () => `
def _not_null(value: object) -> object:
    if value is None:
        raise ValueError("Input should not be null")
    return value


_NotNull = $BeforeValidator(_not_null)`,

  NoValue: () => `
def _no_value(value: object) -> object:
    raise ValueError("No value is allowed here")


NoValue = $Annotated[None, $BeforeValidator(_no_value)]`,

  _ExactEnum: () => `
class _ExactEnum:
    """An enum that takes neither true nor "1" for 1."""

    @classmethod
    def __get_pydantic_core_schema__(
        cls, source: $Any, handler: $GetCoreSchemaHandler
    ) -> $core_schema.CoreSchema:
        def check(value: object) -> object:
            if not isinstance(value, bool):
                for member in source:
                    if member == value:
                        return member
            raise ValueError(f"Input should be a value of {cls.__name__}")

        return core_schema.no_info_before_validator_function(check, handler(source))`,

  _Rest: () => `
class _Rest:
    """Marks the item of a tuple that repeats."""

    def __init__(self, index: int) -> None:
        self.index = index

    def __get_pydantic_core_schema__(
        self, source: object, handler: $GetCoreSchemaHandler
    ) -> $core_schema.CoreSchema:
        items = list($get_args(source))
        rest = get_args(items[self.index])
        items[self.index] = (rest if len(rest) == 2 else get_args(rest[0]))[0]
        schemas = [handler.generate_schema(item) for item in items]
        return core_schema.tuple_schema(schemas, variadic_item_index=self.index)`,

  _limits: () => `
def _canonical(value: object) -> object:
    """Equal for values that JSON holds equal, and hashable."""
    if isinstance(value, $BaseModel):
        value = value.model_dump(by_alias=True, exclude_unset=True)
    if isinstance(value, dict):
        return frozenset((key, _canonical(item)) for key, item in value.items())
    if isinstance(value, (list, tuple)):
        return tuple(_canonical(item) for item in value)
    return (bool, value) if isinstance(value, bool) else value


def _limits(**limits: $Any) -> $BeforeValidator:
    """Checks JSON Schema's keywords. Each applies only to values of its own kind."""
    numbers: $dict[str, $Callable[[Any, Any], object]] = {
        "enum": lambda value, limit: value in limit,
        "integer": lambda value, _: value % 1 == 0,
        "minimum": lambda value, limit: value >= limit,
        "maximum": lambda value, limit: value <= limit,
        "exclusiveMinimum": lambda value, limit: value > limit,
        "exclusiveMaximum": lambda value, limit: value < limit,
        "multipleOf": lambda value, n: abs(value) < 1e308 and value / n % 1 == 0,
    }
    strings: $dict[str, Callable[[Any, Any], object]] = {
        "minLength": lambda value, limit: len(value) >= limit,
        "maxLength": lambda value, limit: len(value) <= limit,
        "pattern": lambda value, limit: $re.search(limit, value),
    }
    arrays: $dict[str, Callable[[Any, Any], object]] = {
        "minItems": lambda value, limit: len(value) >= limit,
        "maxItems": lambda value, limit: len(value) <= limit,
        "uniqueItems": lambda value, _: len(set(map(_canonical, value))) == len(value),
    }
    kinds = [((int, float), numbers), ((str,), strings), ((list, tuple), arrays)]

    def check(value: object) -> object:
        for kind, tests in kinds:
            if isinstance(value, kind) and not isinstance(value, bool):
                for name, limit in limits.items():
                    if name in tests and not tests[name](value, limit):
                        raise ValueError(f"Input should satisfy {name}={limit!r}")
        return value

    return BeforeValidator(check)`,

  _keys: () => `
def _keys(pattern: str, closed: bool = False) -> $WrapValidator:
    """Checks only the values whose keys match. Any other key is an extra key."""

    def check(value: object, handler: $ValidatorFunctionWrapHandler) -> object:
        if not isinstance(value, dict):
            return handler(value)
        covered = {k: v for k, v in value.items() if $re.search(pattern, str(k))}
        if closed and len(covered) < len(value):
            raise ValueError(f"Every key should match {pattern!r}")
        return {**value, **handler(covered)}

    return WrapValidator(check)`,

  _Model: (target, isLarge) => `
class _Model($BaseModel):
    model_config = $ConfigDict(${settings(target, isLarge)})`,

  _KeyedModel: () => `
class _KeyedModel($_Model):
    """A model with aliases, or with index signatures that cover only some keys."""

    if not $TYPE_CHECKING:

        def __init__(_model, **values):
            """Takes the fields' names. Validation takes only their keys."""
            fields = type(_model).model_fields.items()
            keys = {name: it.alias for name, it in fields if it.alias is not None}
            super().__init__(**{keys.get(k, k): v for k, v in values.items()})

        __init__.__pydantic_base_init__ = True

    @classmethod
    def _key_types(cls) -> object:
        """Patterns with their keys' types. None stands for all remaining keys."""
        return []

    @classmethod
    @$lru_cache(maxsize=1024)
    def _key_adapters(cls) -> $Any:
        pairs: Any = cls._key_types()
        return [(pattern, $TypeAdapter(held)) for pattern, held in pairs]

    @$model_validator(mode="wrap")
    @classmethod
    def _check_keys(cls, data: object, handler: $ValidatorFunctionWrapHandler) -> Any:
        if not isinstance(data, dict):
            return handler(data)
        fields = cls.model_fields
        keys = {name if it.alias is None else it.alias for name, it in fields.items()}
        covered = set(keys)
        for pattern, adapter in cls._key_adapters():
            for key, value in data.items():
                if $re.search(pattern, str(key)) if pattern else key not in covered:
                    adapter.validate_python(value)
                    covered.add(key)
        # An extra key that is spelled like a field passes under a stand-in.
        strays = {key: f"{key} (extra key)" for key in fields.keys() - keys & {*data}}
        model = handler({strays.get(key, key): value for key, value in data.items()})
        for key, stand_in in strays.items():
            model.model_extra[key] = model.model_extra.pop(stand_in)
            model.model_fields_set.discard(stand_in)
        return model`,
};
