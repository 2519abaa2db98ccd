"""Checks JSON values against Python types, with the verdicts of the TypeScript
compiler.
"""

from importlib import import_module as _import_module
from typing import Any as _Any

from ._api import is_valid, validate, validate_json
from ._errors import Problem, UncheckableTypeError, ValidationError
from ._type_check import type_check

__all__ = [
    "Problem",
    "UncheckableTypeError",
    "ValidationError",
    "is_valid",
    "type_check",
    "validate",
    "validate_json",
]


def __getattr__(name: str) -> _Any:
    """Loads the functions that call the command only when they are asked for."""
    if name not in ("compile_src", "process_file", "serialize_result", "transform"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    try:
        return getattr(_import_module("._converter", __name__), name)
    except ModuleNotFoundError:
        raise AttributeError(
            "This copy of typeferry holds only the validator. "
            f"For {name}, install the package."
        ) from None
