"""Links over a pair of file descriptors."""

from __future__ import annotations

import contextlib
import os
import select
import sys
import threading
from collections.abc import Callable
from typing import Any

from .._errors import TransportError
from .._protocol.framing import Headers, Lines, Refused
from .link import Link

CAN_POLL = hasattr(select, "poll")
"""Windows cannot wait on a pipe, so there threads block in reads and writes."""

_CHUNK = 1 << 16
_LONGEST_POLL = 3600.0


class Pipes(Link):
    """It owns both descriptors. `interrupt` ends the input early."""

    def __init__(self, source: int, sink: int, framing: Lines | Headers) -> None:
        self._source, self._sink = source, sink
        self._framing = framing
        self._is_at_end = False
        self._sink_lock = threading.Lock()
        self._wakeup_read, self._wakeup_write = os.pipe()
        self._poll: Any = None
        if CAN_POLL:
            self._poll = _poller({source: "POLLIN", self._wakeup_read: "POLLIN"})

    def cause(self) -> TransportError:
        """Why the peer is gone."""
        return TransportError("The peer closed the connection.")

    def frame(self, message: bytes) -> bytes:
        return self._framing.frame(message)

    def send(self, data: bytes) -> None:
        rest = memoryview(data)
        with self._sink_lock:
            while rest:
                try:
                    rest = rest[os.write(self._sink, rest) :]
                except BlockingIOError:
                    poll = _poller({self._sink: "POLLOUT", self._wakeup_read: "POLLIN"})
                    if self._wakeup_read in dict(poll.poll()):
                        raise self.cause() from None
                except OSError as error:
                    raise self.cause() from error

    def receive(self, timeout: float | None) -> list[bytes | Refused]:
        if self._is_at_end:
            raise self.cause()
        is_readable = True
        if self._poll:
            wait = None if timeout is None else min(timeout, _LONGEST_POLL) * 1000
            ready = self._poll.poll(wait)
            if not ready:
                return []
            is_readable = len(ready) > 1 or ready[0][0] == self._source
        try:
            data = os.read(self._source, _CHUNK) if is_readable else b""
        except BlockingIOError:
            return []
        if data:
            return self._framing.feed(data)
        self._is_at_end = True
        return self._framing.finish()

    def interrupt(self) -> None:
        """What the peer has written is still read. After that, the input has ended."""
        os.write(self._wakeup_write, b"!")

    def close_output(self) -> None:
        """Does nothing while a write is stuck."""
        if self._sink_lock.acquire(blocking=False):
            with contextlib.suppress(OSError):
                os.close(self._sink)
            self._sink = -1
            self._sink_lock.release()

    def shut_down(self) -> None:
        self.interrupt()

    def release(self) -> None:
        self.close_output()
        for descriptor in (self._source, self._wakeup_read, self._wakeup_write):
            os.close(descriptor)


def _poller(events: dict[int, str]) -> Any:
    module: Any = select
    poll = module.poll()
    for descriptor, event in events.items():
        poll.register(descriptor, getattr(module, event))
    return poll


class OwnPipes(Pipes):
    """This process's standard input and output, which nothing else may use meanwhile.

    A stray `print`, here or in a child, would corrupt the stream. So it goes to
    standard error, and a child that reads its input finds none.
    """

    def __init__(self, framing: Lines | Headers) -> None:
        super().__init__(os.dup(0), os.dup(1), framing)
        self.on_input_end: Callable[[], object] | None = None
        """If set, the end of the input is no error, and is only reported."""
        self._is_shut_down = threading.Event()
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)

    def receive(self, timeout: float | None) -> list[bytes | Refused]:
        if self._is_at_end and self.on_input_end:
            self.on_input_end()
            self._is_shut_down.wait()
        return super().receive(timeout)

    def shut_down(self) -> None:
        super().shut_down()
        self._is_shut_down.set()
        with contextlib.suppress(AttributeError, OSError, ValueError):
            sys.stdout.flush()
        os.dup2(self._source, 0)
        os.dup2(self._sink, 1)
