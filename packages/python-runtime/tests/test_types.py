import collections
import datetime
import enum
import io
import sys
import typing as t

import pytest
import typing_extensions as te
from verdicts import check

from typeferry import UncheckableTypeError, is_valid, validate

A = te.Annotated
T = t.TypeVar("T")


class Level(enum.IntEnum):
    LOW = 1


class Colour(str, enum.Enum):
    RED = "red"


class Mixed(enum.Enum):
    A = "a"
    B = 1.5


class Box(t.Generic[T]):
    pass


class Closer(te.Protocol):
    def close(self): ...


@te.runtime_checkable
class Sized(te.Protocol):
    def __len__(self): ...


TYPES = [
    (float, [1, 1.5, 10**400, Level.LOW], [True, "1", None]),
    (int, [1, 1.0, 1e21], [1.5, True, float("inf"), float("nan")]),
    (bool, [True], [1, 0]),
    (str, ["", Colour.RED], [b"", 1]),
    (None, [None], [0, ""]),
    (object, [None, {}], []),
    (t.NoReturn, [], [None]),
    (te.Never, [], [None]),
    (te.LiteralString, ["a"], [1]),
    (t.NewType("Id", int), [1], ["1"]),
    (te.Final[int], [1], ["1"]),
    (te.Literal[1, "a", None], [1, 1.0, "a", None], [True, "1", [], {}]),  # noqa: PYI061
    (te.Literal[False], [False], [0, True]),
    (te.Literal[te.Literal[7], 8], [7, 8], [9]),  # noqa: RUF041
    (te.Literal[Colour.RED], ["red", Colour.RED], ["RED"]),
    (Level, [1, 1.0, Level.LOW], [True, 2, "LOW"]),
    (Mixed, ["a", 1.5, Mixed.B], ["A", 1]),
    (t.Optional[t.List[int]], [None, [], [1]], [[None], (1,), {}]),
    (t.List, [[1, "a"]], [{}]),
    (dict, [{1: 2}], [[]]),
    (t.Dict[str, int], [{}, collections.OrderedDict(a=1)], [{"a": ""}, {1: 1}, []]),
    (t.Mapping[int, str], [{1: ""}, collections.ChainMap({1: ""})], [{"1": ""}]),
    (t.Sequence[str], [["a"], ("a",)], ["a", [1], {"a"}]),
    (t.Iterable[int], [[1], {1}, range(3)], [["a"], 1]),
    (t.Set[int], [{1}], [[1], {"a"}]),
    (t.Deque[int], [collections.deque([1])], [[1]]),
    (t.Tuple, [[], (1, "")], [{}]),
    (t.Tuple[()], [[], ()], [[1]]),
    (t.Tuple[int, str], [[1, ""], (1, "")], [[1], ["", 1], [1, "", 1]]),
    (t.Tuple[int, ...], [[], [1, 2]], [[""]]),
    (
        t.Tuple[str, te.Unpack[t.Tuple[int, ...]], bool],
        [["", True], ["", 1, 2, True]],
        [[""], ["", 1], ["", True, True]],
    ),
    (t.Callable[..., t.Any], [len], [1]),
    (t.Callable[[int], str], [], [1]),
    (t.Type[Exception], [KeyError], [int, KeyError()]),
    (t.TypeVar("Bound", bound=str), [""], [1]),
    (t.AnyStr, ["", b""], [1]),
    (datetime.date, [datetime.date.min], ["2020-01-01"]),
    (t.TextIO, [io.StringIO()], [io.BytesIO(), ""]),
    (Box, [Box()], [1]),
    (Closer, [], [{}, object()]),
    (Sized, [[]], [1]),
    (A[int, "other", {"metadata": 1}, ("unknown", 1)], [1], [""]),
    (A[object, ("notNull", True)], [0, {}], [None]),
    (A[t.Optional[float], ("minimum", 0), ("exclusiveMaximum", 2)], [None, 0], [-1, 2]),
    (A[float, ("exclusiveMinimum", 0), ("maximum", 2)], [2], [0, 3]),
    (A[float, ("multipleOf", 0.1)], [0.5, 0], [0.3, 0.55, 10**400]),
    (A[t.Union[float, str], ("integer", True)], [2.0, "a"], [2.5]),
    (A[float, ("enum", (1.5, 1))], [1.5, 1.0], [True, 2]),
    (A[str, ("minLength", 1), ("maxLength", 1), ("format", "uri")], ["😀"], ["", "ab"]),
    (A[str, ("pattern", "b")], ["abc"], ["a"]),
    (A[list, ("minItems", 1), ("maxItems", 1)], [[1]], [[], [1, 2]]),
    (
        A[list, ("uniqueItems", True)],
        [[1, True], [[0], [False]], [[], {}], [{"a": 1}, {"a": 2}]],
        [[1, 1.0], [{"a": 1, "b": [2]}, {"b": [2.0], "a": 1}]],
    ),
    (A[t.Dict[str, int], ("keyPattern", "^x")], [{"x": 1, "y": ""}], [{"x": ""}, []]),
    (
        A[t.Dict[str, int], ("keyPattern", "^x"), ("closed", True)],
        [{"x": 1}],
        [{"y": 1}],
    ),
]


@pytest.mark.parametrize(
    "annotation, accept, reject", TYPES, ids=[str(row[0]) for row in TYPES]
)
def test_verdicts(annotation, accept, reject):
    check(annotation, accept, reject)
    check(t.List[annotation] if "Final" not in str(annotation) else list, [accept], [])


@pytest.mark.parametrize(
    "annotation, value",
    [
        (5, 5),
        (t.Union, 1),
        (te.Literal, 1),
        ([int], [1]),
        (t.List["Missing"], []),  # noqa: F821
        (A[str, ("pattern", "(")], ""),
        (A[int, ("minimum", "0")], 1),
        (t.Callable[[int], str], str),
        (t.Iterator[int], iter([1])),
        (t.Iterable[int], iter([1])),
        (Box[int], Box()),
        (Closer, sys.stdout),
    ],
    ids=str,
)
def test_what_cannot_be_checked_never_passes(annotation, value):
    for function in (validate, is_valid):
        with pytest.raises(UncheckableTypeError, match="Cannot check"):
            function(value, annotation)


def test_a_defaultdict_is_left_alone():
    value = collections.defaultdict(int)
    assert not is_valid(value, te.TypedDict("Needs", {"a": int}))
    assert not value


def test_keys_and_literals_are_never_code():
    text = "'\"]) or exit(1) #\n\\"
    odd = te.TypedDict(text, {text: te.Literal[text], "": int})
    check(odd, [{text: text, "": 1}], [{text: "", "": 1}, {text: text}])
