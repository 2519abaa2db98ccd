"""JSON-RPC over a WebSocket."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Mapping
from socket import SHUT_RDWR
from typing import Any

from .._errors import INVALID_REQUEST, TransportError, describe
from .._extras import load, public_url
from .._protocol.framing import Refused
from .._protocol.limits import Limits, too_large
from .._streams.link import Link
from .duplex import Duplex

_TOO_BIG = 1009


class WebSocket(Duplex):
    """Needs the package websockets, to whose `connect` any further options go.

    With `version_key=False`, messages have no "jsonrpc", as the DevTools protocol asks.
    """

    def __init__(
        self,
        url: str,
        *,
        version_key: bool = True,
        headers: Mapping[str, str] | None = None,
        **options: Any,
    ) -> None:
        super().__init__(version_key)
        self._url = url
        self._options = {"additional_headers": headers, **options}

    def _connect(self, limits: Limits, timeout: float | None) -> Link:
        client = load("websockets.sync.client", "WebSocket")
        options = {
            "open_timeout": timeout,
            "close_timeout": 1,
            "max_size": limits.max_bytes,
            **self._options,
        }
        name = public_url(self._url)
        stack = contextlib.ExitStack()
        try:
            socket = stack.enter_context(client.connect(self._url, **options))
        except TypeError:
            raise
        except Exception as error:
            reason = describe(error).replace(self._url, name)
            raise TransportError(f"Cannot connect to {name}. {reason}") from error
        return _Socket(socket, stack, name, limits)


class _Socket(Link):
    def __init__(
        self, socket: Any, stack: contextlib.ExitStack, name: str, limits: Limits
    ) -> None:
        self._socket = socket
        self._stack = stack
        self._name = name
        self._limits = limits
        self._closed = load("websockets.exceptions", "WebSocket").ConnectionClosed

    def send(self, data: bytes) -> None:
        try:
            self._socket.send(data.decode())
        except (self._closed, OSError) as error:
            raise self._lost(error) from error

    def receive(self, timeout: float | None) -> list[bytes | Refused]:
        try:
            message = self._socket.recv()
        except self._closed as error:
            if error.sent and error.sent.code == _TOO_BIG and not error.rcvd_then_sent:
                return [Refused(INVALID_REQUEST, too_large(self._limits))]
            raise self._lost(error) from error
        return [message.encode() if isinstance(message, str) else message]

    def _lost(self, error: Exception) -> TransportError:
        return TransportError(f"The connection to {self._name} closed: {error}")

    def shut_down(self) -> None:
        # Closing sends a frame, and so would wait behind a write that is stuck.
        cutter = threading.Timer(1.5, self._cut)
        cutter.start()
        self._stack.close()
        cutter.cancel()
        cutter.join()

    def _cut(self) -> None:
        with contextlib.suppress(OSError):
            self._socket.socket.shutdown(SHUT_RDWR)

    def release(self) -> None:
        for name in ("recv_events_thread", "keepalive_thread"):
            thread = getattr(self._socket, name, None)
            if thread:
                thread.join(1)
