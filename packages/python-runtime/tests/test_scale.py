import sys
from concurrent.futures import ThreadPoolExecutor
from typing import List, Union

import pytest
from typing_extensions import Annotated, Literal, TypedDict
from verdicts import check, problems

from typeferry import is_valid
from typeferry._annotations import reader
from typeferry._checking.validator import DEFAULT

Nested = Union[int, List["Nested"]]


def nest(levels, value, wrap):
    for _ in range(levels):
        value = wrap(value)
    return value


def test_the_limit_on_nesting():
    check(Nested, [nest(1000, 1, lambda v: [v])], [nest(999, "", lambda v: [v])])
    for levels in (1001, 100_000):
        (problem,) = problems(nest(levels, 1, lambda v: [v]), Nested)
        assert problem.endswith("expected at most 1000 levels of nesting, got more")


def test_cycles():
    cycle = [1]
    cycle += [cycle, cycle]
    (problem,) = problems(cycle, Nested)
    assert problem.endswith("[1]: expected a value that ends, got a cycle")
    check(Annotated[list, ("uniqueItems", True)], [], [cycle])
    assert len(problems(cycle, int)[0]) < 100


def test_shared_parts_are_no_cycle_and_cost_no_more():
    check(Nested, [nest(80, 1, lambda v: [v, v])], [nest(80, "", lambda v: [v, v])])


def test_no_union_takes_exponential_time(module):
    m = module(
        """
        class A(TypedDict):
            next: "Either"
            a: int
        class B(TypedDict):
            next: "Either"
            b: int
        Either = Union[A, B, None]
        """
    )
    for levels in (15, 40, 400):
        good, bad = (
            nest(levels, end, lambda v: {"next": v, "b": 1}) for end in (None, 0)
        )
        check(m.Either, [good], [bad])


def test_a_chain_of_5000_types():
    last = int
    for index in range(5000):
        last = TypedDict(f"T{index}", {"next": last}, total=False)
    good, bad = (nest(900, end, lambda v: {"next": v}) for end in ({}, 1))
    check(last, [{}, good], [bad])


if sys.version_info >= (3, 9):

    def test_a_chain_of_5000_aliases():
        check(nest(5000, int, lambda inner: list[inner]), [[[[]]]], [[[1]]])


def test_wide_types():
    wide = TypedDict("Wide", {f"k{index}": int for index in range(20_000)}, total=False)
    check(wide, [{"k19999": 1}], [{"k19999": ""}])
    members = tuple(
        TypedDict(f"M{n}", {"tag": Literal[n], "v": int}) for n in range(2000)
    )
    check(Union[members], [{"tag": 1999, "v": 1}], [{"tag": True, "v": 1}, {"tag": -1}])


def test_the_first_call_builds_only_what_the_type_reaches(module, monkeypatch):
    lines = [
        f"class T{n}(TypedDict):\n  next: List['T{n - n % 10}']\n" for n in range(1700)
    ]
    m = module("".join(lines))
    read = []
    fill = reader.fill_record
    monkeypatch.setattr(
        reader, "fill_record", lambda *args: read.append(args[2]) or fill(*args)
    )
    for _ in range(2):
        assert is_valid({"next": [{"next": []}]}, m.T1234)
    assert read == [m.T1234, m.T1230]


@pytest.mark.parametrize(
    "value", [[{"a": [1, 2.5, None]}], [{"a": "x", "b": {"c": True}}]]
)
def test_plain_json_never_needs_the_interpreter(module, value):
    m = module("Json = Union[None, bool, float, str, List['Json'], Dict[str, 'Json']]")
    assert DEFAULT.passes_quickly(DEFAULT.checker(m.Json).node, value)


def test_threads_may_meet_on_a_new_type(module):
    lines = [
        f"class T{n}(TypedDict, total=False):\n  a: 'T{(n + 1) % 200}'\n"
        for n in range(200)
    ]
    m = module("".join(lines))

    def verdicts(n):
        return [is_valid({"a": {"a": end}}, getattr(m, f"T{n}")) for end in ({}, 1)]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(verdicts, range(200))) == [[True, False]] * 200
    finally:
        sys.setswitchinterval(interval)
