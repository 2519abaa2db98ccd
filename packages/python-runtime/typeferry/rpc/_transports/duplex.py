"""Calls over a lasting connection, from threads or from tasks."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP041

from __future__ import annotations

import asyncio
import threading
import time
from abc import abstractmethod
from typing import Any

from .._errors import TransportError, timed_out
from .._protocol.dispatch import Dispatcher
from .._protocol.endpoint import Endpoint
from .._protocol.limits import Limits
from .._protocol.messages import request
from .._protocol.methods import Method
from .._streams.connection import Connection, in_thread
from .._streams.link import Link
from .._streams.responder import Responder, ThreadResponder, blocking_task, call_soon
from .base import AsyncChannel, Channel, Settings, Transport, finite

_NO_METHODS = Dispatcher((), None, False)
_LONGEST_WAIT = 3600.0


class Duplex(Transport):
    """A transport on which the peer can call too."""

    def __init__(self, version_key: bool) -> None:
        self._version_key = version_key

    @abstractmethod
    def _connect(self, limits: Limits, timeout: float | None) -> Link: ...

    def _channel(self, settings: Settings) -> Channel:
        return _ThreadChannel(self, settings)

    def _async_channel(self, settings: Settings) -> AsyncChannel:
        return _TaskChannel(self, settings)


class _DuplexChannel:
    """It connects once. A connection that has ended is never made again."""

    def __init__(self, transport: Duplex, settings: Settings) -> None:
        self._transport = transport
        self._settings = settings
        self._endpoint = Endpoint(settings.limits, transport._version_key)
        self._connection: Connection | None = None
        self._opening = threading.Lock()

    def _connect(self, loop: asyncio.AbstractEventLoop | None) -> Connection:
        """Blocks. Handlers run on `loop`, or else in threads."""
        limits, timeout, dispatcher = self._settings
        with self._opening:
            if self._connection:
                return self._connection
            if self._endpoint.error:
                raise self._endpoint.failure()
            link = self._transport._connect(limits, finite(timeout))
            dispatcher = dispatcher or _NO_METHODS
            responder = (
                Responder(dispatcher, loop, None)
                if loop
                else ThreadResponder(dispatcher)
            )
            connection = Connection(link, self._endpoint, responder)
            self._start_reading(connection)
            self._connection = connection
            return connection

    def _start_reading(self, connection: Connection) -> None:
        raise NotImplementedError

    def _request(self, method: Method[Any], params: Any) -> tuple[int, bytes]:
        if method.kind in ("query", "mutation"):
            raise TypeError("A tRPC router is called through the transport Trpc.")
        key = self._endpoint.next_key()
        sent = None if method.kind == "notification" else key
        return key, request(sent, method.name, params, self._endpoint.version_key)

    def _end(self) -> Connection | None:
        error = TransportError("The client is closed.")
        self._endpoint.end(error)
        if self._connection:
            self._connection.end(error)
        return self._connection

    def _close(self) -> None:
        """Blocks, also for a connection that is still being made."""
        self._end()
        with self._opening:
            connection = self._end()
        if connection:
            connection.join()


class _ThreadWaiter:
    __slots__ = ("outcome", "signal")

    def __init__(self) -> None:
        self.outcome: tuple[Any, BaseException | None] | None = None
        self.signal = threading.Lock()
        self.signal.acquire()

    def settle(self, value: Any, error: BaseException | None) -> None:
        self.outcome = self.outcome or (value, error)
        self.wake()

    def wake(self) -> None:
        try:
            self.signal.release()
        except RuntimeError:
            # It has been woken already.
            return


class _ThreadChannel(_DuplexChannel):
    """One waiting caller reads for all. When it is done, it wakes another to go on."""

    def open(self) -> None:
        self._connect(None)

    def _start_reading(self, connection: Connection) -> None:
        connection.pass_on = self._wake_one
        connection.read_in_thread()

    def call(self, method: Method[Any], params: Any, timeout: float) -> Any:
        key, data = self._request(method, params)
        connection = self._connection or self._connect(None)
        connection.calls += 1
        has_reply = method.kind != "notification"
        waiter = _ThreadWaiter()
        blocker = blocking_task.get() if has_reply else None
        if blocker:
            connection.responder.note_call(blocker, True)
        try:
            connection.begin(key, data, waiter, has_reply)
            deadline = time.monotonic() + timeout
            while waiter.outcome is None:
                left = deadline - time.monotonic()
                if left <= 0:
                    raise timed_out(method.name, timeout)
                if connection.link.descriptors and connection.reading.acquire(False):
                    try:
                        if waiter.outcome is None:
                            # The end of a write does not interrupt a read.
                            connection.read(left if has_reply else min(left, 0.005))
                    finally:
                        connection.reading.release()
                else:
                    waiter.signal.acquire(timeout=min(left, _LONGEST_WAIT))
        finally:
            connection.forget(key)
            if blocker:
                connection.responder.note_call(blocker, False)
            if self._endpoint.pending:
                self._wake_one()
        value, error = waiter.outcome
        if error is not None:
            raise error
        return value

    def _wake_one(self) -> None:
        for waiter in self._endpoint.pending.copy().values():
            if isinstance(waiter, _ThreadWaiter) and waiter.outcome is None:
                return waiter.wake()

    def wait_closed(self) -> None:
        connection = self._connect(None)
        connection.join()
        if connection.exit:
            raise connection.exit

    def close(self) -> None:
        self._close()


class _TaskWaiter:
    __slots__ = ("future", "thread")

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self.future = loop.create_future()
        self.thread = threading.get_ident()

    def settle(self, value: Any, error: BaseException | None) -> None:
        future = self.future
        if threading.get_ident() != self.thread:
            call_soon(future.get_loop(), self.settle, value, error)
        elif future.done() or future.get_loop().is_closed():
            return
        elif error is None:
            future.set_result(value)
        else:
            future.set_exception(error)

    def expire(self, method: str, timeout: float) -> None:
        self.settle(None, timed_out(method, timeout))


class _TaskChannel(_DuplexChannel):
    _loop: asyncio.AbstractEventLoop | None = None
    _connecting: asyncio.Task[Connection] | None = None

    async def open(self) -> None:
        await self._open()

    async def _open(self) -> Connection:
        """Many tasks may make the first call, and any of them may be cancelled."""
        loop = asyncio.get_running_loop()
        if self._connection and loop is not self._loop:
            raise RuntimeError("An async client stays on the loop of its first call.")
        self._loop = loop
        task = self._connecting
        if task is None or (task.done() and not self._connection):
            task = loop.create_task(in_thread(lambda: self._connect(loop)))
            task.add_done_callback(lambda done: done.cancelled() or done.exception())
            self._connecting = task
        return await asyncio.shield(task)

    def _start_reading(self, connection: Connection) -> None:
        assert self._loop
        if not connection.link.descriptors:
            connection.read_in_thread()
        else:
            call_soon(self._loop, connection.read_on_loop, self._loop)

    async def call(self, method: Method[Any], params: Any, timeout: float) -> Any:
        key, data = self._request(method, params)
        loop = asyncio.get_running_loop()
        connection = self._connection
        if connection is None or loop is not self._loop:
            try:
                connection = await asyncio.wait_for(self._open(), finite(timeout))
            except asyncio.TimeoutError:
                raise timed_out(method.name, timeout) from None
        waiter = _TaskWaiter(loop)
        timer = loop.call_later(timeout, waiter.expire, method.name, timeout)
        try:
            connection.begin(key, data, waiter, method.kind != "notification")
            return await waiter.future
        finally:
            timer.cancel()
            connection.forget(key)

    async def wait_closed(self) -> None:
        connection, ended = await self._open(), asyncio.Event()
        loop = asyncio.get_running_loop()
        connection.on_end(lambda: call_soon(loop, ended.set))
        await ended.wait()
        await self.close()

    async def close(self) -> None:
        self._end()
        await in_thread(self._close)
        if self._connection and self._loop is asyncio.get_running_loop():
            await self._connection.responder.wind_up()

    def abandon(self) -> None:
        self._close()
