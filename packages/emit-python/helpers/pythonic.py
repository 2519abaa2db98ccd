"""The helpers of the pythonic style, in which every dump is the JSON of its type."""

from functools import partial
from operator import is_
from typing import TYPE_CHECKING, Annotated, TypeAlias, TypeVar

from pydantic import BaseModel, ConfigDict, Field

_T = TypeVar("_T")


if TYPE_CHECKING:
    Omittable: TypeAlias = _T | None
else:
    Omittable = Annotated[_T, "omittable", Field(exclude_if=partial(is_, None))]


class _Model(BaseModel, serialize_by_alias=True, use_attribute_docstrings=True):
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

        __init__.__pydantic_base_init__ = True
