"""An endpoint over a link: who reads, who writes, and how it all ends."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP047

from __future__ import annotations

import asyncio
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from .._errors import TransportError, describe
from .._protocol.endpoint import Endpoint, Waiter
from .link import Link
from .outbox import Outbox
from .responder import Responder, call_soon

_T = TypeVar("_T")

_GRACE = 1.0
_IDLE = 0.005


class Connection:
    """Its threads end, and the link is freed, when either side ends the conversation.

    Handing a reply from one thread to another costs about as much as a local call.
    So where the link allows, a waiting caller or the event loop reads for itself.
    """

    def __init__(self, link: Link, endpoint: Endpoint, responder: Responder) -> None:
        self.link = link
        self.endpoint = endpoint
        self.responder = responder
        self.outbox = Outbox(link, self._on_write_error)
        self.reading = threading.Lock()
        """Held by whichever thread is in `read`."""
        self.calls = 0
        """Counts the calls. The idle reader keeps out of the way while it grows."""
        self.pass_on: Callable[[], None] = lambda: None
        """Called when the idle reader stops reading, to wake a caller that waits."""
        self.exit: SystemExit | None = None
        """What a handler raised to end the program."""
        self._ended = threading.Event()
        self._on_end: list[Callable[[], object]] = []
        self._reader: threading.Thread | None = None
        self._keeper = _start(self._keep, "typeferry-connection")
        responder.version_key = endpoint.version_key
        responder.on_exit = self._on_exit
        responder.send = lambda reply: self.outbox.put(object(), reply)

    def begin(self, key: int, data: bytes, waiter: Waiter, has_reply: bool) -> None:
        """A notification is settled when it has been written."""
        self.endpoint.expect(key, waiter)
        if not self.endpoint.error:
            self.outbox.put(key, data, None if has_reply else waiter)

    def forget(self, key: int) -> None:
        self.endpoint.pending.pop(key, None)
        self.outbox.withdraw(key)

    def read(self, timeout: float | None) -> None:
        """Takes in what has arrived. Call it with `reading` held."""
        endpoint = self.endpoint
        try:
            for frame in () if endpoint.error else self.link.receive(timeout):
                for message in endpoint.receive(frame):
                    self.responder.submit(message)
        except TransportError as error:
            self.end(error)
        except Exception as error:  # noqa: BLE001
            failure = TransportError(f"Cannot read from the peer. {describe(error)}")
            failure.__cause__ = error
            self.end(failure)

    def read_in_thread(self) -> None:
        self._reader = _start(self._read_when_idle, "typeferry-reader")

    def read_on_loop(self, loop: asyncio.AbstractEventLoop) -> None:
        # The loop gets copies, since the link may close its own from another thread.
        with self.reading:
            if self.endpoint.error:
                return
            copies = [os.dup(each) for each in self.link.descriptors]

        def on_readable() -> None:
            with self.reading:
                self.read(0)

        def stop() -> None:
            while copies:
                if not loop.is_closed():
                    loop.remove_reader(copies[-1])
                os.close(copies.pop())

        for each in copies:
            loop.add_reader(each, on_readable)
        self.on_end(lambda: None if call_soon(loop, stop) else stop())

    def on_end(self, callback: Callable[[], object]) -> None:
        """`callback` may be called more than once, and from any thread."""
        self._on_end.append(callback)
        if self.endpoint.error:
            callback()

    def end(self, error: TransportError) -> None:
        """Fails every pending call at once. The rest is freed in the background."""
        self.endpoint.end(error)
        self._ended.set()
        for callback in self._on_end:
            callback()

    def join(self, timeout: float | None = None) -> None:
        """Waits until the connection has ended, and all is freed."""
        # The clean-up waits for the reader and the handlers, which may be who calls.
        if not threading.current_thread().name.startswith("typeferry-"):
            self._keeper.join(timeout)

    def _on_exit(self, error: SystemExit) -> None:
        self.exit = self.exit or error
        self.end(TransportError(f"A handler raised {error!r}."))

    def _on_write_error(self, error: TransportError) -> None:
        # The reader has yet to deliver the last replies, and may know the cause better.
        if not self._ended.wait(0.2):
            self.end(error)

    def _read_when_idle(self) -> None:
        seen = self.calls
        while not self.endpoint.error:
            if self.link.descriptors and seen != self.calls:
                seen = self.calls
                self._ended.wait(_IDLE)
                continue
            with self.reading:
                if not self.link.descriptors or seen == self.calls:
                    self.read(None)
            self.pass_on()

    def _keep(self) -> None:
        self._ended.wait()
        self.outbox.close(_GRACE)
        self.link.shut_down()
        is_free = self.outbox.join(_GRACE) and self.reading.acquire(timeout=_GRACE)
        if is_free:
            self.link.release()
            self.reading.release()
            if self._reader:
                self._reader.join()
        self.responder.stop()


async def in_thread(function: Callable[[], _T]) -> _T:
    """Unlike the loop's executor, this leaves no thread behind."""
    future: Future[_T] = Future()
    future.set_running_or_notify_cancel()

    def run() -> None:
        try:
            future.set_result(function())
        except BaseException as error:  # noqa: BLE001
            future.set_exception(error)

    thread = _start(run, "typeferry")
    try:
        return await asyncio.wrap_future(future)
    finally:
        if future.done():
            thread.join()


def _start(target: Callable[[], None], name: str) -> threading.Thread:
    thread = threading.Thread(target=target, name=name, daemon=True)
    thread.start()
    return thread
