"""Runs the handlers for what a peer sends on a connection, on an event loop."""

from __future__ import annotations

import asyncio
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any

from .._protocol.dispatch import Dispatcher, handler_threads, internal_error

_GRACE = 1.0


class Responder:
    """Messages start in the order in which they came, and requests then run at once."""

    def __init__(
        self,
        dispatcher: Dispatcher,
        loop: asyncio.AbstractEventLoop,
        threads: Executor | None,
    ) -> None:
        self.send: Callable[[bytes], object] = lambda _: None
        self.version_key = True
        self._dispatcher = dispatcher
        self._loop = loop
        self._threads = threads
        self._backlog: deque[Any] = deque()
        self._tasks: set[asyncio.Task[None]] = set()
        self._blocking: asyncio.Task[None] | None = None
        self._is_stopped = False

    def submit(self, message: Any) -> None:
        """Any thread may call this."""
        self._backlog.append(message)
        call_soon(self._loop, self._advance)

    async def finish(self) -> None:
        """Waits until all that was submitted has been answered."""
        self._advance()
        while self._tasks:
            await asyncio.wait(self._tasks)

    async def wind_up(self) -> bool:
        """Gives the handlers a short while, then cancels them. True if all finished.

        A handler may itself be what closes the connection, and is not waited for.
        """
        self._tasks -= {asyncio.current_task()}
        deadline = self._loop.time() + _GRACE
        self._advance()
        while self._tasks and self._loop.time() < deadline:
            await asyncio.wait(self._tasks, timeout=deadline - self._loop.time())
        unfinished = set(self._tasks)
        self._cancel()
        if unfinished:
            await asyncio.wait(unfinished, timeout=_GRACE)
        return not unfinished

    def stop(self) -> None:
        """Winds up once the connection has ended. Any thread may call this."""
        call_soon(self._loop, self._loop.call_later, _GRACE, self._cancel)

    def _cancel(self) -> None:
        self._is_stopped = True
        self._backlog.clear()
        for task in self._tasks:
            task.cancel()

    def _advance(self) -> None:
        while self._backlog and not self._blocking and not self._is_stopped:
            message = self._backlog.popleft()
            task = self._loop.create_task(self._answer(message))
            self._tasks.add(task)
            task.add_done_callback(self._forget)
            if self._threads and self._dispatcher.blocks(message):
                self._blocking = task

    def _forget(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if task is self._blocking:
            self._blocking = None
            self._advance()
        if not task.cancelled():
            # It can only be one such as SystemExit, which the loop has raised already.
            task.exception()

    async def _answer(self, message: Any) -> None:
        try:
            reply = await self._dispatcher.answer(
                message, self._threads, self.version_key
            )
        except asyncio.CancelledError:
            if self._is_stopped:
                raise
            # As a handler of `$/cancelRequest` does it. The peer still needs a reply.
            reply = internal_error(message, self.version_key)
        if reply:
            self.send(reply)


class ThreadResponder(Responder):
    """For a program that has no event loop: it runs one in a thread of its own."""

    def __init__(self, dispatcher: Dispatcher) -> None:
        self._pool = handler_threads()
        super().__init__(dispatcher, asyncio.new_event_loop(), self._pool)
        self._ended = self._loop.create_future()
        self._thread = threading.Thread(
            target=self._run, name="typeferry-responder", daemon=True
        )
        self._thread.start()

    def _run(self) -> None:
        is_done = False
        try:
            self._loop.run_until_complete(self._ended)
            is_done = self._loop.run_until_complete(self.wind_up())
        finally:
            self._loop.close()
            self._pool.shutdown(wait=is_done)

    def stop(self) -> None:
        call_soon(self._loop, self._ended.set_result, None)
        self._thread.join(3 * _GRACE)


def call_soon(
    loop: asyncio.AbstractEventLoop, function: Callable[..., object], *arguments: Any
) -> bool:
    """Has `loop` call `function`, from any thread. False if the loop is closed."""
    try:
        loop.call_soon_threadsafe(function, *arguments)
    except RuntimeError:
        return False
    return True
