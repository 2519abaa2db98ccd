"""Checks JSON values against Python types, with the verdicts of the TypeScript compiler."""

from ._errors import Problem, UncheckableTypeError, ValidationError
from ._functions import type_check
from ._validate import is_valid, validate

__all__ = [
    "Problem",
    "UncheckableTypeError",
    "ValidationError",
    "is_valid",
    "type_check",
    "validate",
]
