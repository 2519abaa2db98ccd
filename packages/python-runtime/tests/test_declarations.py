import importlib.util
import sys
from typing import List

import pytest
from verdicts import check

from typeferry import UncheckableTypeError, ValidationError, validate
from typeferry._checking.validator import Validator

both_ways = pytest.mark.parametrize("postponed", [False, True])
EXTENSIONS = (
    "from typing_extensions import TypedDict, TypeAliasType, TypeVar, TypeVarTuple\n"
)


@both_ways
@pytest.mark.parametrize("imports", ["", EXTENSIONS])
def test_split_classes(module, postponed, imports):
    m = module(
        f"{imports}"
        "class Base(TypedDict):\n  a: int\n"
        "class Child(Base, total=False):\n  b: str\n"
        "class Last(Child):\n  c: bool\n",
        postponed,
    )
    check(
        m.Last,
        [{"a": 1, "c": True, "z": 0}],
        [{"c": True}, {"a": 1}, {"a": 1, "c": True, "b": 1}],
    )


@both_ways
def test_qualifiers(module, postponed):
    m = module(
        f"{EXTENSIONS}"
        "class A(TypedDict):\n  a: Annotated[ReadOnly[NotRequired[int]], 0]\n  b: 'NotRequired[A]'\n"
        "class B(TypedDict, total=False):\n  a: Required[int]\n",
        postponed,
    )
    check(m.A, [{}, {"b": {"a": 1}}], [{"a": None}, {"b": {"a": ""}}])
    check(m.B, [{"a": 1}], [{}])


def test_new_syntax_in_postponed_annotations(module):
    m = module(
        "class A(TypedDict):\n  a: list[dict[str, 'A' | None]] | int\n", postponed=True
    )
    check(m.A, [{"a": 1}, {"a": [{"k": None, "l": {"a": 1}}]}], [{"a": [{"k": 1}]}])


@both_ways
def test_generic_inheritance(module, postponed):
    own = "" if sys.version_info >= (3, 11) else EXTENSIONS
    m = module(
        f"{own}T = TypeVar('T')\n"
        "class Box(TypedDict, Generic[T]):\n  item: T\n  more: List['Box[T]']\n"
        "class Many(Box[List[T]], Generic[T]):\n  first: T\n"
        "class Ints(Many[int]):\n  pass\n"
        "class Named(Ints):\n  name: str\n",
        postponed,
    )
    good = {"item": [1], "more": [{"item": [], "more": []}], "first": 1, "name": ""}
    deep = {**good, "more": [{"item": [""], "more": []}]}
    check(m.Named, [good], [{**good, "item": 1}, {**good, "first": [1]}, deep])
    check(m.Box, [{"item": None, "more": []}], [{"more": []}])


def test_defaults_and_variadics(module):
    m = module(
        f"{EXTENSIONS}T = TypeVar('T', default=str)\nU = TypeVar('U', default=T)\n"
        "class Pair(TypedDict, Generic[T, U]):\n  a: T\n  b: U\n"
        "Ts = TypeVarTuple('Ts')\n"
        "Line = TypeAliasType('Line', Tuple[str, Unpack[Ts]], type_params=(Ts,))\n"
    )
    check(m.Pair, [{"a": "", "b": ""}], [{"a": "", "b": 1}])
    check(m.Pair[int], [{"a": 1, "b": 1}], [{"a": 1, "b": ""}])
    check(m.Line[int, bool], [["", 1, True]], [["", 1], ["", True, 1]])


def test_a_default_that_generated_code_sets(module):
    m = module(
        "import typing_extensions\nT = TypeVar('T')\nT.__default_type__ = str\n"
        "class Box(typing_extensions.TypedDict, Generic[T]):\n  item: T\n"
    )
    check(m.Box, [{"item": ""}], [{"item": 1}])


def test_a_generic_that_expands_without_end(module):
    m = module(
        f"{EXTENSIONS}T = TypeVar('T')\n"
        "class Nest(TypedDict, Generic[T], total=False):\n"
        "  item: T\n  left: 'Nest[List[T]]'\n  right: 'Nest[Tuple[T, T]]'\n"
    )

    def nested(levels, item):
        for _ in range(levels):
            item = [item]
        value = {"item": item}
        for _ in range(levels):
            value = {"left": value}
        return value

    check(m.Nest[int], [nested(2, 1), nested(60, 1)], [nested(2, ""), nested(60, "")])


def test_extra_items(module):
    m = module(
        f"{EXTENSIONS}"
        "class Extra(TypedDict, extra_items=int):\n  a: str\n"
        "class Child(Extra):\n  pass\n"
        "class Closed(TypedDict, closed=True):\n  a: str\n"
        "class Nulls(TypedDict, extra_items=None):\n  pass\n"
        "import typing\n"
        "class Hidden(typing.TypedDict):\n  a: str\n"
        "Hidden.__extra_items__ = List['Hidden']\n"
        "class Matched(typing.TypedDict):\n  a: str\n"
        "Matched.__pattern_items__ = (('^x', int),)\nMatched.__closed__ = True\n"
    )
    for extra in (m.Extra, m.Child):
        check(extra, [{"a": "", "b": 1}], [{"a": "", "b": ""}, {"a": 1}])
    check(m.Closed, [{"a": ""}], [{"a": "", "b": 1}])
    check(m.Nulls, [{"a": None}], [{"a": 1}])
    check(m.Hidden, [{"a": "", "b": [{"a": ""}]}], [{"a": "", "b": [{}]}])
    check(m.Matched, [{"a": "", "x1": 1}], [{"a": "", "x1": ""}, {"a": "", "y": 1}])

    strict = Validator(refuse_extra_keys=True)
    strict.validate({"a": "", "b": 1}, m.Extra)
    open_ = module("class Open(TypedDict):\n  a: str\n").Open
    with pytest.raises(ValidationError, match=r"\$\[0\]\.b: expected no such key"):
        strict.validate([{"a": "", "b": 1}], List[open_])


def test_recursive_aliases_resolve_in_their_own_modules(module):
    marked = "Json = Annotated[Union[{}, List['Json']], ('module', __name__)]"
    check(module(marked.format("int")).Json, [[[1]]], [[[""]]])
    check(module(marked.format("str")).Json, [[[""]]], [[[1]]])
    check(module("Plain = Union[bool, List['Plain']]").Plain, [[[True]]], [[[1]]])


def test_generic_recursive_aliases(module):
    m = module(
        """
        T = TypeVar("T")
        Tree = Annotated[Union[T, None, List["Tree[T]"]], ("module", __name__)]
        Plain = Union[T, List["Plain[T]"]]
        class Holder(TypedDict):
            tree: Tree[Union[int, bool]]
        """
    )
    check(m.Tree[int], [[[1, None]]], [[[""]]])
    check(m.Tree[List[str]], [[[[""]]]], [[[[1]]]])
    check(m.Tree, [[[""]]], [])
    check(m.Holder, [{"tree": [[1, True]]}], [{"tree": [[""]]}])
    with pytest.raises(UncheckableTypeError, match="TypeAliasType"):
        validate([[""]], m.Plain[int])


@both_ways
def test_a_base_from_another_module(module, postponed):
    base = module("Id = int\nclass Base(TypedDict):\n  ids: List['Id']\n", postponed)
    m = module(
        f"import {base.__name__} as b\nclass Child(b.Base):\n  a: str\n", postponed
    )
    check(m.Child, [{"ids": [1], "a": ""}], [{"ids": [""], "a": ""}])


def test_local_and_nested_classes(module):
    m = module(
        """
        from typeferry import is_valid
        class Outer(TypedDict):
            class Inner(TypedDict):
                a: int
            inner: Inner
        def verdict(leaf, value):
            class Node(TypedDict, total=False):
                next: Node
                leaf: leaf
            return is_valid(value, Node), is_valid([1], List["leaf"])
        """,
        postponed=True,
    )
    check(m.Outer, [{"inner": {"a": 1}}], [{"inner": {}}])
    assert m.verdict(int, {"next": {"leaf": 1}}) == (True, True)
    assert m.verdict(str, {"next": {"leaf": 1}}) == (False, False)


def test_a_module_that_is_not_registered(tmp_path):
    path = tmp_path / "loose.py"
    path.write_text(
        "from typing import *\nclass A(TypedDict):\n  b: List['B']\nB = int\n"
    )
    spec = importlib.util.spec_from_file_location("loose", path)
    loose = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loose)
    check(loose.A, [{"b": [1]}], [{"b": [""]}])


def test_a_class_that_is_defined_again(module):
    m = module("")
    for leaf, good, bad in [("int", 1, ""), ("str", "", 1)]:
        source = f"class A(TypedDict, total=False):\n  next: List['A']\n  leaf: {leaf}"
        exec(source, vars(m))  # noqa: S102
        check(m.A, [{"next": [{"leaf": good}]}], [{"next": [{"leaf": bad}]}])


def test_a_failed_reading_leaves_nothing_behind(module):
    m = module("class A(TypedDict):\n  a: int\n  b: 'Later'\n")
    for _ in range(2):
        with pytest.raises(UncheckableTypeError, match=r"A\['b'\].*Later"):
            validate({}, m.A)
    m.Later = str
    check(m.A, [{"a": 1, "b": ""}], [{}])


if sys.version_info >= (3, 12):

    @both_ways
    def test_type_statements(module, postponed):
        m = module(
            """
            type Tree[T] = T | list[Tree[T]] | Branch[T]
            class Branch[T: int | str](TypedDict):
                kids: tuple[Tree[T], *tuple[bool, ...]]
            type Loop = Loop | int
            """,
            postponed,
        )
        check(
            m.Tree[int],
            [[1, {"kids": [[1], True]}]],
            [[{"kids": [[""]]}], {"kids": [1, 1]}],
        )
        check(m.Branch, [{"kids": [""]}], [{"kids": [None]}])
        check(m.Loop, [1], [""])
