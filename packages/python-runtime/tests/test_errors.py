import pickle
from typing import Dict, List, Optional, Tuple, Union

import pytest
from typing_extensions import Annotated, Literal, TypedDict
from verdicts import problems

from typeferry import Problem, ValidationError, validate


class Item(TypedDict):
    price: float


class Order(TypedDict):
    items: List[Item]  # noqa: FA100
    status: Literal["open", "paid"]


class Circle(TypedDict):
    kind: Literal["circle"]
    radius: float


class Square(TypedDict):
    kind: Literal["square"]
    side: float


def test_the_message_lists_each_fault():
    with pytest.raises(TypeError) as caught:
        validate(
            {"items": [{"price": 1}] * 3 + [{"price": "9.99"}], "status": "shipped"},
            Order,
        )
    assert str(caught.value) == (
        "2 problems in Order\n"
        '  $.items[3].price: expected number, got "9.99"\n'
        '  $.status: expected "open" or "paid", got "shipped"'
    )
    assert caught.value.errors[0] == Problem("$.items[3].price", "number", '"9.99"')
    assert pickle.loads(pickle.dumps(caught.value)).errors == caught.value.errors


@pytest.mark.parametrize(
    "value, annotation, expected",
    [
        (
            {"kind": "square", "side": None},
            Union[Circle, Square],
            "$.side: expected number, got null",
        ),
        (
            {"kind": []},
            Union[Circle, Square],
            '$.kind: expected "circle" or "square", got []',
        ),
        (1, Union[Circle, Square, None], "$: expected Circle, Square or null, got 1"),
        (
            {},
            Optional[Item],
            "$.price: expected number, got nothing (the key is missing)",
        ),
        ({"price": ""}, Union[Order, Item], '$.price: expected number, got ""'),
        ({"a-b": True}, Dict[str, int], '$["a-b"]: expected integer, got true'),
        ([1], Tuple[int, int], "$: expected array of 2 items, got [1]"),
        (0, List[Union[int, str]], "$: expected array of (integer or string), got 0"),
        (
            -1,
            Optional[Annotated[int, ("minimum", 0)]],
            "$: expected at least 0, got -1",
        ),
        ("\ud800\n", int, r'$: expected integer, got "\ud800\n"'),
    ],
)
def test_wording(value, annotation, expected):
    assert problems(value, annotation) == [expected]


Shape = Union[Square, Circle, Order]


def test_an_alias_is_called_by_its_name():
    with pytest.raises(ValidationError, match="1 problem in Shape"):
        validate(0, Shape)


def test_long_values_and_lists_are_cut():
    with pytest.raises(ValidationError) as caught:
        validate(["x" * 10**6, 10**5000, [[0] * 10**5]] * 100, List[bool])
    assert len(caught.value.errors) == 300
    assert len(str(caught.value)) < 2500
    assert str(caught.value).endswith("and 280 more")
