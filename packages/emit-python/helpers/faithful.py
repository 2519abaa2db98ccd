"""The faithful style's helpers, with which `model_dump()` gives every field by name."""

from contextvars import ContextVar, copy_context
from typing import TYPE_CHECKING, Annotated, TypeAlias, TypeVar

from pydantic import BaseModel, ConfigDict, Field

_T = TypeVar("_T")


_KEEP_NONE = ContextVar("keep_none", default=False)


_OMITTED = Field(exclude_if=lambda value: value is None and not _KEEP_NONE.get())


if TYPE_CHECKING:
    Omittable: TypeAlias = _T | None
else:
    Omittable = Annotated[_T, "omittable", _OMITTED]


_AS_JSON = {"by_alias": True, "exclude_unset": True}


class _Model(BaseModel, use_attribute_docstrings=True):
    model_config = ConfigDict(extra="allow", polymorphic_serialization=True)

    if not TYPE_CHECKING:

        def __init__(self, /, **values):
            """Takes the fields' names, and None for an absent key. Fills in tags."""
            self.model_rebuild()
            fields, data = self.__pydantic_fields__, {}
            tags = {k: it.examples[0] for k, it in fields.items() if it.init_var}
            for name, value in {**tags, **values}.items():
                field = fields.get(name) or Field()
                if value is not None or "omittable" not in field.metadata:
                    data[name if field.alias is None else field.alias] = value
            super().__init__(**data)
            self.model_fields_set.update(k for k, v in self if v is not None)

        __init__.__pydantic_base_init__ = True

        def model_dump(self, **options):
            if options.get("mode") == "json":
                return super().model_dump(**_AS_JSON | options)
            context = copy_context()
            context.run(_KEEP_NONE.set, not options.get("exclude_unset"))
            return context.run(super().model_dump, **options)

        def model_dump_json(self, **options):
            return super().model_dump_json(**_AS_JSON | options)
