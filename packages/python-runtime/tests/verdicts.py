import pytest

from typeferry import ValidationError, is_valid, validate
from typeferry._checking.validator import DEFAULT


def check(annotation, accept, reject):
    """The public functions, and the interpreter alone, give these verdicts."""
    for value in accept:
        assert validate(value, annotation) is value
        assert is_valid(value, annotation), value
        assert DEFAULT.accepts(DEFAULT.checker(annotation), value), value
    for value in reject:
        assert not is_valid(value, annotation), value
        with pytest.raises(ValidationError):
            validate(value, annotation)


def problems(value, annotation):
    with pytest.raises(ValidationError) as caught:
        validate(value, annotation)
    return [str(problem) for problem in caught.value.errors]
