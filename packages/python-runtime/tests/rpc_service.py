"""A service as the generator would write it, and its handler. As a script, it serves stdio."""

import asyncio
import sys
import time
from typing import Any, List, Optional

from typeferry import rpc

P = rpc.Param


class Table:
    SUBTRACT = rpc.Method(
        "subtract", [P("minuend", float), P("subtrahend", float)], float
    )
    SUM = rpc.Method("sum", [P("items", float, rest=True)], float)
    ECHO = rpc.Method("echo", [P("value", Any)], Any)
    RUN = rpc.Method("run", [P("code", str)], Any)
    NAP = rpc.Method("nap", [P("seconds", float)], float)
    NOTE = rpc.Method("note", [P("text", str)], kind="notification")
    NOTES = rpc.Method("notes", [], List[str])
    FAIL = rpc.Method("fail", [P("how", str)], int)
    AWAIT = rpc.Method("await", [P("own", bool)], handler="be_cancelled")
    NULL = rpc.Method("null", [P("value", Any)], None, handler="echo")
    MAYBE = rpc.Method(
        "maybe", [P("params", Optional[dict])], Any, structure="whole", handler="echo"
    )
    MISSING = rpc.Method("missing")
    OPTIONS = rpc.Method(
        "options",
        [
            P("a", int, optional=True),
            P("b", Optional[int], optional=True, nullable=True),
        ],
        str,
    )


class Handler:
    def __init__(self):
        self.seen = []

    def subtract(self, a, b):
        return a - b

    async def sum(self, *items):
        return sum(items)

    async def echo(self, value):
        return value

    def nap(self, seconds):
        print("napping")
        time.sleep(seconds)
        return seconds

    def note(self, text):
        time.sleep(0.01)
        self.seen.append(text)

    async def notes(self):
        return self.seen

    def fail(self, how):
        if how == "politely":
            raise rpc.RpcError(7, "No.", {"why": "because"})
        if how == "with a bad code":
            raise rpc.RpcError("secret", "No.")
        if how == "result":
            return "secret"
        raise StopIteration if how == "stop" else KeyError("secret")

    async def be_cancelled(self, own):
        future = asyncio.get_running_loop().create_future()
        (asyncio.current_task() if own else future).cancel()
        await future

    def options(self, *given):
        return repr(given)

    def undeclared(self):
        return "secret"


class Server(rpc.Server[Any]):
    _methods = Table


class Client(rpc.Client):
    def call(self, name, *arguments, timeout=None):
        return self._call(getattr(Table, name.upper()), arguments, timeout)


class AsyncClient(rpc.AsyncClient):
    def call(self, name, *arguments, timeout=None):
        return self._call(getattr(Table, name.upper()), arguments, timeout)


class Blocking:
    """An async client behind the face of a sync one, so that one test serves both."""

    def __init__(self, *arguments, **options):
        self.client = AsyncClient(*arguments, **options)
        self.loop = asyncio.new_event_loop()

    def __enter__(self):
        try:
            self.loop.run_until_complete(self.client.__aenter__())
        except BaseException:
            self.loop.close()
            raise
        return self

    def __exit__(self, *exception):
        self.loop.run_until_complete(self.client.close())
        assert not asyncio.all_tasks(self.loop)
        self.loop.close()

    def call(self, *arguments, **options):
        return self.loop.run_until_complete(self.client.call(*arguments, **options))


if __name__ == "__main__":
    limits = rpc.Limits(max_bytes=100_000, max_depth=20, max_batch=10)
    Server(Handler(), limits=limits).serve_stdio(sys.argv[1])
