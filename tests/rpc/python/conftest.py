"""generated.ts generates the modules that these tests import, and then runs them."""

import asyncio
import contextlib
import importlib
import inspect
import os
import re
import subprocess
from pathlib import Path

import pytest

PEERS = Path(__file__).parent.parent / "peers"


def node(name, *arguments):
    return [os.environ["NODE"], str(PEERS / name), *arguments]


@contextlib.contextmanager
def listening(command):
    """Starts a server, and gives the address on the loopback interface that it prints."""
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        try:
            printed = ""
            while not (found := re.search(r"\w+://127\.0\.0\.1:\S+", printed)):
                line = process.stdout.readline()
                assert line, printed
                printed += line
            yield found[0]
        finally:
            process.kill()


class Variant:
    """A format and a kind of client. Tests are written once, as coroutines."""

    def __init__(self, format, is_async):
        self.format = format
        self.is_async = is_async

    def module(self, name):
        return importlib.import_module(f"{name}_{self.format}")

    @contextlib.asynccontextmanager
    async def client(self, module, service, *arguments, **options):
        name = f"{'Async' if self.is_async else ''}{service}Client"
        client = getattr(self.module(module), name)(*arguments, **options)
        async with contextlib.AsyncExitStack() as stack:
            if self.is_async:
                yield await stack.enter_async_context(client)
            else:
                yield stack.enter_context(client)

    async def json(self, result):
        """The result of a call, as JSON."""
        assert inspect.isawaitable(result) == self.is_async
        return self.plain(await result if self.is_async else result)

    def plain(self, value):
        if isinstance(value, list):
            return [self.plain(each) for each in value]
        return value.model_dump(mode="json") if hasattr(value, "model_dump") else value


@pytest.fixture(params=os.environ["VARIANTS"].split(","))
def variant(request):
    return Variant(request.param.split()[0], "async" in request.param)


def pytest_pyfunc_call(pyfuncitem):
    if not inspect.iscoroutinefunction(pyfuncitem.obj):
        return None
    names = inspect.signature(pyfuncitem.obj).parameters
    asyncio.run(pyfuncitem.obj(**{name: pyfuncitem.funcargs[name] for name in names}))
    return True
