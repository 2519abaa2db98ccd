"""The base of models that have index signatures for only some keys."""

import re
from functools import lru_cache
from typing import Any, ClassVar

from pydantic import TypeAdapter, model_validator

from pythonic import _Model


class _KeyedModel(_Model):
    """A model with index signatures that cover only some keys."""

    _publishing: ClassVar[set[type]] = set()

    @classmethod
    def _key_types(cls) -> object:
        """Patterns with their keys' types. None stands for all remaining keys."""
        return []

    @classmethod
    @lru_cache(maxsize=1024)
    def _key_adapters(cls) -> Any:
        pairs: Any = cls._key_types()
        return [(pattern, TypeAdapter(held)) for pattern, held in pairs]

    @model_validator(mode="wrap")
    @classmethod
    def _check_keys(cls, data: object, handler: Any) -> Any:
        if not isinstance(data, dict):
            return handler(data)
        fields = cls.model_fields.items()
        covered = {name if it.alias is None else it.alias for name, it in fields}
        for pattern, adapter in cls._key_adapters():
            for key, value in data.items():
                if re.search(pattern, str(key)) if pattern else key not in covered:
                    adapter.validate_python(value)
                    covered.add(key)
        return handler(data)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, publish: Any) -> Any:
        result = publish(schema)
        if cls in cls._publishing:  # The keys' types lead back to this model.
            return result
        cls._publishing.add(cls)
        try:
            inner = publish.generate_json_schema.generate_inner
            held = {key: inner(it.core_schema) for key, it in cls._key_adapters()}
        finally:
            cls._publishing.discard(cls)
        own = publish.resolve_ref_schema(result)
        every = own.get("additionalProperties")
        if isinstance(every, dict):
            # That keyword skips the keys that match a pattern.
            held = {key: {"allOf": [it, every]} for key, it in held.items()}
        if held.pop(None, None) is not None:
            own["additionalProperties"] = False
        own["patternProperties"] = held
        return result
