"""The base of generated servers."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035, UP046

from __future__ import annotations

import asyncio
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, TypeVar

from . import _asgi
from ._errors import TransportError
from ._protocol.dispatch import Dispatcher, handler_threads
from ._protocol.endpoint import Endpoint
from ._protocol.framing import framing_named
from ._protocol.limits import DEFAULT_LIMITS, Limits
from ._protocol.methods import Method
from ._streams.connection import Connection, in_thread
from ._streams.pipes import OwnPipes
from ._streams.responder import Responder, call_soon

if TYPE_CHECKING:
    from typing_extensions import Self  # pyright: ignore[reportMissingModuleSource]

_H = TypeVar("_H")


class Server(Generic[_H]):
    """Answers JSON-RPC 2.0 from `handler`. It is an ASGI app, and also serves stdio.

    With `validate`, params are checked before the handler runs, and results after.
    """

    _methods: ClassVar[type] = object
    """A class with a `Method` for each method of the service."""

    def __init__(
        self, handler: _H, *, validate: bool = True, limits: Limits = DEFAULT_LIMITS
    ) -> None:
        methods = [m for m in vars(self._methods).values() if isinstance(m, Method)]
        self._dispatcher = Dispatcher(methods, handler, validate)
        self._limits = limits
        self._threads = handler_threads()

    @classmethod
    def partial(
        cls,
        handler: Any,
        *,
        validate: bool = True,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Lets a handler that has only some of the methods pass a type checker."""
        return cls(handler, validate=validate, limits=limits)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        await _asgi.serve(
            self._dispatcher, self._limits, self._threads, scope, receive, send
        )

    def serve_stdio(self, framing: Literal["lines", "headers"] = "lines") -> None:
        """Serves until standard input ends, and every call has been answered.

        Meanwhile, what the program prints goes to standard error.
        """
        asyncio.run(self.serve_stdio_async(framing))

    async def serve_stdio_async(
        self, framing: Literal["lines", "headers"] = "lines"
    ) -> None:
        """Like `serve_stdio`, on the event loop that is running."""
        loop = asyncio.get_running_loop()
        link = OwnPipes(framing_named(framing)(self._limits))
        threads = handler_threads()
        responder = Responder(self._dispatcher, loop, threads)
        connection = Connection(
            link, Endpoint(self._limits, serves_only=True), responder
        )
        done = asyncio.Event()
        # The end of the input does not end the output, on which answers are still due.
        link.on_input_end = lambda: call_soon(loop, done.set)
        connection.on_end(lambda: call_soon(loop, done.set))
        connection.read_in_thread()
        try:
            await done.wait()
            if not connection.endpoint.error:
                await responder.finish()
                await in_thread(lambda: connection.outbox.close(None))
        finally:
            connection.end(TransportError("The server has stopped."))
            await in_thread(connection.join)
            threads.shutdown(wait=False)
