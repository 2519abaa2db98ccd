"""Runs the handlers for what a peer sends on a connection, on an event loop."""

from __future__ import annotations

import asyncio
import contextvars
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any

from .._protocol.dispatch import Dispatcher, handler_threads, internal_error

_GRACE = 1.0
_REENTRANT_THREADS = 256
"""A handler that calls the peer keeps its thread, while the peer may call back."""

blocking_task: contextvars.ContextVar[asyncio.Task[None] | None]
blocking_task = contextvars.ContextVar("blocking_task", default=None)
"""In a plain handler of a notification: the task for which later messages wait."""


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
        self.on_exit: Callable[[SystemExit], object] = lambda _: None
        """Called if a handler exits where that would end only a thread of ours."""
        self._dispatcher = dispatcher
        self._loop = loop
        self._threads = threads
        self._backlog: deque[Any] = deque()
        # Two counts, so that each has one thread that writes it.
        self._requests_come = self._requests_begun = 0
        self._tasks: set[asyncio.Task[None]] = set()
        self._blocking: asyncio.Task[None] | None = None
        self._is_blocker_calling = False
        self._is_stopped = False

    def submit(self, message: Any) -> None:
        """Whichever thread reads calls this."""
        self._backlog.append(message)
        self._requests_come += _may_be_request(message)
        call_soon(self._loop, self._advance)

    def note_call(self, task: asyncio.Task[None], is_waiting: bool) -> None:
        """The handler in `task` starts or stops waiting for a reply. For any thread."""

        def note() -> None:
            if task is self._blocking:
                self._is_blocker_calling = is_waiting
                self._advance()

        call_soon(self._loop, note)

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
        # The peer may need our answer before it gives the reply that we wait for.
        if self._is_blocker_calling and self._requests_come > self._requests_begun:
            self._blocking, self._is_blocker_calling = None, False
        while self._backlog and not self._blocking and not self._is_stopped:
            message = self._backlog.popleft()
            self._requests_begun += _may_be_request(message)
            blocks = bool(self._threads) and self._dispatcher.blocks(message)
            task = self._loop.create_task(self._answer(message, blocks))
            self._tasks.add(task)
            task.add_done_callback(self._forget)
            if blocks:
                self._blocking, self._is_blocker_calling = task, False

    def _forget(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if task is self._blocking:
            self._blocking = None
            self._advance()
        if not task.cancelled():
            # It can only be one such as SystemExit, which the loop has raised already.
            task.exception()

    async def _answer(self, message: Any, blocks: bool) -> None:
        blocking_task.set(asyncio.current_task() if blocks else None)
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
        self._pool = handler_threads(_REENTRANT_THREADS)
        super().__init__(dispatcher, asyncio.new_event_loop(), self._pool)
        self._ended = self._loop.create_future()
        self._thread = threading.Thread(
            target=self._run, name="typeferry-responder", daemon=True
        )
        self._thread.start()

    def _run(self) -> None:
        is_done = False
        try:
            self._run_until(self._ended)
            is_done = self._run_until(self._loop.create_task(self.wind_up()))
        finally:
            self._loop.close()
            self._pool.shutdown(wait=is_done)

    def _run_until(self, future: asyncio.Future[Any]) -> Any:
        while not future.done():
            try:
                self._loop.run_until_complete(future)
            except SystemExit as error:
                self.on_exit(error)
        return future.result()

    def stop(self) -> None:
        call_soon(self._loop, self._ended.set_result, None)
        self._thread.join(3 * _GRACE)


def _may_be_request(message: object) -> bool:
    return not isinstance(message, dict) or "id" in message


def call_soon(
    loop: asyncio.AbstractEventLoop, function: Callable[..., object], *arguments: Any
) -> bool:
    """Has `loop` call `function`, from any thread. False if the loop is closed."""
    try:
        loop.call_soon_threadsafe(function, *arguments)
    except RuntimeError:
        return False
    return True
