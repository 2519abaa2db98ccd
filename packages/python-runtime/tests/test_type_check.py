import asyncio
import inspect

import pytest

from typeferry import ValidationError, type_check

SOURCE = """
import typing_extensions
from typeferry import type_check

class Options(typing_extensions.TypedDict):
    depth: int

@type_check
def plain(a: int, /, b: "Later" = None, *rest: str, c: bool = False, untyped=0, **more: float) -> int:
    "Documented."
    return untyped

@type_check
def unpacked(*args: Unpack[Tuple[int, str]], **kwargs: Unpack[Options]) -> None:
    pass

class Service:
    @type_check
    def merge(self, other: "Service", result=None) -> Self:
        return result or self

    @type_check
    @classmethod
    def make(cls, size: int) -> "Service":
        return cls()

    @staticmethod
    @type_check
    def twice(size: int) -> int:
        return size * 2

    @type_check
    async def fetch(self, key: str, result) -> List[int]:
        return result

@type_check
def echo(first: object) -> Generator[int, object, str]:
    try:
        yield (yield first)
    except KeyError:
        yield -1
    return "done"

@type_check
async def stream(items: list) -> AsyncIterator[int]:
    for item in items:
        yield item

def local():
    class Point(TypedDict):
        x: int
    @type_check
    def move(point: Point) -> None:
        pass
    return move

Later = List[int]
"""


@pytest.fixture(params=[False, True], ids=["evaluated", "postponed"])
def m(module, request):
    return module(SOURCE, postponed=request.param)


def refused(subject):
    return pytest.raises(ValidationError, match=f"in {subject}")


def test_each_kind_of_parameter(m):
    assert m.plain(1, [2], "x", c=True, a=0.5, untyped=3) == 3
    assert m.plain.__doc__ == "Documented."
    for name, args, kwargs in [
        ("a", ["1"], {}),
        ("b", [1], {"b": [""]}),
        ("rest", [1, [], 2], {}),
        ("c", [1], {"c": 1}),
        ("more", [1], {"a": ""}),
    ]:
        with refused(f'parameter "{name}" of plain'):
            m.plain(*args, **kwargs)
    with refused("the result of plain"):
        m.plain(1, untyped="")
    with pytest.raises(TypeError, match="missing 1 required"):
        m.plain()


def test_unpacked_parameters(m):
    m.unpacked(1, "", depth=1)
    with refused('parameter "args"'):
        m.unpacked("", 1, depth=1)
    with refused('parameter "kwargs"'):
        m.unpacked(1, "")


def test_methods(m):
    service = m.Service.make(m.Service.twice(1))
    assert service.merge(service) is service
    with refused('parameter "other" of Service.merge'):
        service.merge(1)
    with refused("the result of Service.merge"):
        service.merge(service, 1)
    with refused('parameter "size" of Service.make'):
        m.Service.make("")


def test_coroutines(m):
    fetch = m.Service().fetch
    assert inspect.iscoroutinefunction(fetch)
    assert asyncio.run(fetch("", [1])) == [1]
    with refused("the result of Service.fetch"):
        asyncio.run(fetch("", [""]))


def test_generators(m):
    echo = m.echo(1)
    assert (next(echo), echo.send(2), echo.throw(KeyError())) == (1, 2, -1)
    with pytest.raises(StopIteration, match="done"):
        next(echo)
    with refused("an item from echo"):
        next(m.echo(""))

    async def collect(items):
        return [item async for item in m.stream(items)]

    assert asyncio.run(collect([1, 2])) == [1, 2]
    with refused("an item from stream"):
        asyncio.run(collect([1, ""]))


def test_local_types(m):
    move = m.local()
    move({"x": 1})
    with refused('parameter "point"'):
        move({})


def test_only_functions_are_decorated():
    with pytest.raises(TypeError, match="decorates functions"):
        type_check(dict)
