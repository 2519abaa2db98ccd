"""Sends messages in order, without ever making the sender wait."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable

from .._errors import TransportError
from .._protocol.endpoint import Waiter
from .link import Link


class Outbox:
    """What the link cannot take at once is left to a thread.

    A caller that blocked in a write could not read, and a peer that waits for us to
    read would never drain the pipe. Nor can a time limit cut a message in half.
    """

    def __init__(self, link: Link, on_error: Callable[[TransportError], None]) -> None:
        self._link = link
        self._on_error = on_error
        self._lock = threading.Lock()
        self._changed = threading.Condition(self._lock)
        # The bytes, whether their start is sent, and who waits for their end.
        self._queue: OrderedDict[object, tuple[bytes, bool, Waiter | None]]
        self._queue = OrderedDict()
        self._is_writing = False
        self._is_closed = False
        self._thread: threading.Thread | None = None

    def put(self, key: object, message: bytes, written: Waiter | None = None) -> None:
        """`written` is settled once all of the message has left."""
        data = self._link.frame(message)
        with self._lock:
            if self._is_closed:
                return
            rest = (
                data if self._queue or self._is_writing else self._link.send_now(data)
            )
            if rest:
                self._queue[key] = (rest, len(rest) < len(data), written)
                self._changed.notify_all()
                if self._thread is None:
                    self._thread = threading.Thread(
                        target=self._write, name="typeferry-writer", daemon=True
                    )
                    self._thread.start()
                return
        if written:
            written.settle(None, None)

    def withdraw(self, key: object) -> None:
        """Drops a message of which nothing has been sent."""
        if key in self._queue:
            with self._lock:
                if key in self._queue and not self._queue[key][1]:
                    del self._queue[key]

    def close(self, patience: float | None) -> None:
        """Waits up to `patience` seconds for the queue to drain, and drops the rest."""
        with self._lock:
            self._changed.wait_for(
                lambda: self._is_closed or not (self._queue or self._is_writing),
                patience,
            )
            self._is_closed = True
            self._queue.clear()
            self._changed.notify_all()

    def join(self, timeout: float) -> bool:
        if self._thread:
            self._thread.join(timeout)
        return not (self._thread and self._thread.is_alive())

    def _write(self) -> None:
        try:
            while self._write_next():
                pass
        except TransportError as error:
            self.close(0)
            self._on_error(error)

    def _write_next(self) -> bool:
        with self._lock:
            self._is_writing = False
            self._changed.notify_all()
            self._changed.wait_for(lambda: self._queue or self._is_closed)
            if self._is_closed:
                return False
            _, (data, _, written) = self._queue.popitem(last=False)
            self._is_writing = True
        self._link.send(data)
        if written:
            written.settle(None, None)
        return True
