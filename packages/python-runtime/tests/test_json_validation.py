from enum import IntEnum
from typing import Dict, List, Optional, Tuple

import pytest

from typeferry import is_valid
from typeferry.json_validation import (
    NotRequired,
    TypedDict,
    type_check,
    validate_compound_type,
    validate_type,
    validate_TypedDict,
    validate_uniform_sequence,
)


class Kind(IntEnum):
    FULL = 1


class Position(TypedDict):
    line: int
    weight: NotRequired[float]


class Path(TypedDict, total=False):
    points: List[Position]  # noqa: FA100
    kind: Kind
    parent: Optional["Path"]


START = {"line": 1}


@pytest.mark.parametrize("check", [validate_type, validate_TypedDict])
def test_hand_written_typed_dicts(check):
    assert (
        check({"points": [START], "kind": 1, "parent": {"parent": None}}, Path) is None
    )
    with pytest.raises(TypeError, match="line"):
        check({}, Position)
    with pytest.raises(TypeError, match="kind"):
        check({"kind": 2}, Path)


def test_extra_keys_are_refused_at_any_depth_and_only_here():
    value = {"parent": {"points": [{"line": 1, "colour": "red"}]}}
    with pytest.raises(TypeError, match="colour"):
        validate_type(value, Path)
    assert is_valid(value, Path)


def test_a_whole_number_is_a_number():
    assert validate_type({"line": 1, "weight": 1}, Position) is None


def test_list_fields_are_looked_into():
    with pytest.raises(TypeError, match=r"points\[1\]\.line"):
        validate_type({"points": [START, {"line": "2"}]}, Path)


def test_sequences_and_compound_types():
    validate_uniform_sequence((START for _ in range(2)), Position)
    validate_compound_type((1, 5), Tuple[int, ...])
    with pytest.raises(TypeError, match=r"\[2\]"):
        validate_uniform_sequence(("a", "b", 3), str)
    with pytest.raises(TypeError):
        validate_compound_type({"a": "b"}, Dict[str, int])


def test_type_check_names_the_parameter_the_function_and_the_fields():
    @type_check
    def moved(start: Position, by: int = 1, note=None) -> Position:
        return {"line": start["line"] + by, **(note or {})}

    assert moved(START) == {"line": 2}
    with pytest.raises(TypeError, match=r'(?s)"start".*moved.*line'):
        moved({"line": "1"})
    with pytest.raises(TypeError, match=r"(?s)result.*moved.*colour"):
        moved(START, note={"colour": "red"})


def test_the_result_may_go_unchecked():
    def echo(value: int) -> str:
        return value

    assert type_check(echo, check_return_type=False)(1) == 1
    with pytest.raises(TypeError, match="value"):
        type_check(echo, check_return_type=False)("1")
