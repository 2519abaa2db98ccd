"""Calls that are one HTTP request each, on httpx."""

from __future__ import annotations

import asyncio
import contextlib
import itertools
import socket
import threading
import time
import weakref
from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, NamedTuple

from .._errors import ProtocolError, TransportError, describe, excerpt, timed_out
from .._extras import load, public_url
from .._protocol.framing import Refused
from .._protocol.limits import Limits, too_large
from .._protocol.messages import decode
from .._protocol.methods import Method
from .base import AsyncChannel, Channel, Settings, Transport, finite

_CONCURRENCY = 100
"""How many requests an async client has under way: the size of httpx's pool."""


class Request(NamedTuple):
    verb: str
    url: str
    body: bytes | None = None
    query: Mapping[str, str] | None = None


class Exchange(Transport):
    """Subclasses say what a call's request is, and what its response means."""

    def __init__(
        self, url: str, client: Any, headers: Mapping[str, str] | None
    ) -> None:
        self._url = url
        self._client = client
        self._headers = dict(headers or {})

    @abstractmethod
    def _request(self, key: int, method: Method[Any], params: Any) -> Request: ...

    @abstractmethod
    def _outcome(self, key: int, method: Method[Any], reply: Reply) -> Any:
        """The result, or an exception."""

    def _channel(self, settings: Settings) -> Channel:
        return _ThreadChannel(self, settings, "Client")

    def _async_channel(self, settings: Settings) -> AsyncChannel:
        return _TaskChannel(self, settings, "AsyncClient")


class Reply:
    """An HTTP response, collected within the limits."""

    def __init__(self, response: Any, limits: Limits) -> None:
        self.is_success: bool = response.is_success
        self._response = response
        self._limits = limits
        self._body = bytearray()
        announced = response.headers.get("content-length", "")
        if announced.isdecimal() and float(announced) > limits.max_bytes:
            raise self.unexpected(too_large(limits))

    def add(self, chunk: bytes) -> None:
        if len(self._body) + len(chunk) > self._limits.max_bytes:
            raise self.unexpected(too_large(self._limits))
        self._body += chunk

    @property
    def is_empty(self) -> bool:
        return not self._body

    @property
    def is_markup(self) -> bool:
        """Such as a login page, which comes with the status 200."""
        return self._body[:100].lstrip().startswith(b"<")

    def json(self) -> Any:
        if self.is_empty:
            raise self.unexpected("no body")
        value = decode(bytes(self._body), self._limits)
        if isinstance(value, Refused):
            raise self.unexpected(value.what)
        return value

    def foreign(self, protocol: str) -> ProtocolError:
        shown = excerpt(bytes(self._body[:1000]))
        return self.unexpected(f"{shown}, which is no {protocol} reply to this call")

    def unexpected(self, what: str) -> ProtocolError:
        response = self._response
        status = f"HTTP {response.status_code} {response.reason_phrase}".strip()
        detail = response.headers.get("content-type", "")
        if "location" in response.headers:
            detail = f"to {public_url(response.headers['location'])}"
        name = public_url(str(response.url))
        detail = detail and f" ({detail})"
        return ProtocolError(f"{name} answered {status}{detail} with {what}.")


class _HttpChannel:
    def __init__(self, transport: Exchange, settings: Settings, kind: str) -> None:
        name = type(transport).__name__
        if settings.dispatcher:
            raise TypeError(f"On {name} the peer cannot call, so it takes no server.")
        self._httpx = load("httpx", name)
        self._class = getattr(self._httpx, kind)
        if not isinstance(transport._client, (self._class, type(None))):
            raise TypeError(f"This client needs an httpx.{kind} in its transport.")
        self._transport = transport
        self._limits = settings.limits
        self._client: Any = transport._client
        self._is_ours = transport._client is None
        self._is_closed = False
        self._lock = threading.RLock()
        self._next_key = itertools.count(1).__next__

    def _build(self, key: int, method: Method[Any], params: Any, timeout: float) -> Any:
        verb, address, body, query = self._transport._request(key, method, params)
        with self._lock:
            if self._is_closed:
                raise TransportError("The client is closed.")
            self._client = self._client or self._class()
        headers = {"content-type": "application/json"} if verb == "POST" else {}
        try:
            request = self._client.build_request(
                verb,
                address,
                content=body,
                headers={"accept": "application/json", **headers},
                timeout=finite(timeout),
            )
            request.headers.update(self._transport._headers)
            if query:
                request.url = request.url.copy_merge_params(query)
        except self._httpx.InvalidURL as error:
            raise self._failure(error, method, timeout) from error
        return request

    def _failure(
        self, error: Exception, method: Method[Any], timeout: float
    ) -> OSError:
        if isinstance(error, self._httpx.TimeoutException):
            return timed_out(method.name, timeout)
        if self._is_closed:
            return TransportError("The client is closed.")
        name = public_url(self._transport._url)
        return TransportError(f"The request to {name} failed. {describe(error)}")

    def _refuse_to_wait(self) -> None:
        raise TypeError("HTTP has no lasting connection to wait for.")


class _TimeLeft(dict):  # type: ignore[type-arg]
    """The time limits of a request, which httpx asks for as each phase starts.

    Waiting for the pool, connecting, writing and reading thus share one limit.
    """

    def __init__(self, limits: Mapping[str, float], deadline: float) -> None:
        super().__init__(limits)
        self._deadline = deadline

    def get(self, phase: object, default: object = None) -> float | None:
        return finite(max(self._deadline - time.monotonic(), 0.001))


class _ThreadChannel(_HttpChannel):
    def __init__(self, transport: Exchange, settings: Settings, kind: str) -> None:
        super().__init__(transport, settings, kind)
        self._sockets: weakref.WeakSet[socket.socket] = weakref.WeakSet()

    def _trace(self, event: str, details: Any) -> None:
        """Closing a socket does not wake a thread that reads it, so we keep ours."""
        if event.endswith(("connect_tcp.complete", "start_tls.complete")):
            with self._lock:
                self._sockets.add(details["return_value"].get_extra_info("socket"))

    def open(self) -> None:
        pass

    def call(self, method: Method[Any], params: Any, timeout: float) -> Any:
        key = self._next_key()
        request = self._build(key, method, params, timeout)
        if self._is_ours:
            request.extensions["trace"] = self._trace
        deadline = time.monotonic() + timeout
        request.extensions["timeout"] = _TimeLeft(
            request.extensions["timeout"], deadline
        )
        try:
            response = self._client.send(request, stream=True)
            try:
                reply = Reply(response, self._limits)
                for chunk in response.iter_bytes():
                    # The limit of httpx is on each read, which a trickle never reaches.
                    if time.monotonic() > deadline:
                        raise timed_out(method.name, timeout)
                    reply.add(chunk)
            finally:
                response.close()
        except self._httpx.RequestError as error:
            raise self._failure(error, method, timeout) from error
        return self._transport._outcome(key, method, reply)

    def wait_closed(self) -> None:
        self._refuse_to_wait()

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            for each in self._sockets:
                with contextlib.suppress(OSError):
                    each.shutdown(socket.SHUT_RDWR)
        if self._is_ours and self._client:
            self._client.close()


class _TaskChannel(_HttpChannel):
    _slots: asyncio.Semaphore | None = None

    def __init__(self, transport: Exchange, settings: Settings, kind: str) -> None:
        super().__init__(transport, settings, kind)
        self._tasks: set[asyncio.Task[Reply]] = set()

    async def open(self) -> None:
        pass

    async def call(self, method: Method[Any], params: Any, timeout: float) -> Any:
        key = self._next_key()
        task = asyncio.ensure_future(
            self._send(self._build(key, method, params, timeout))
        )
        self._tasks.add(task)
        try:
            await asyncio.wait([task], timeout=finite(timeout))
        finally:
            self._tasks.discard(task)
            if task.cancel():
                await asyncio.wait([task])
        if task.cancelled():
            if self._is_closed:
                raise TransportError("The client is closed.")
            raise timed_out(method.name, timeout)
        try:
            reply = task.result()
        except self._httpx.RequestError as error:
            raise self._failure(error, method, timeout) from error
        return self._transport._outcome(key, method, reply)

    async def _send(self, request: Any) -> Reply:
        # The pool of httpx looks at every waiting request whenever one finishes.
        self._slots = self._slots or asyncio.Semaphore(_CONCURRENCY)
        async with self._slots:
            response = await self._client.send(request, stream=True)
            try:
                reply = Reply(response, self._limits)
                async for chunk in response.aiter_bytes():
                    reply.add(chunk)
                return reply
            finally:
                await response.aclose()

    async def wait_closed(self) -> None:
        self._refuse_to_wait()

    async def close(self) -> None:
        self._is_closed = True
        cancelled = [task for task in self._tasks if task.cancel()]
        if cancelled:
            await asyncio.wait(cancelled)
        if self._is_ours and self._client:
            await self._client.aclose()

    def abandon(self) -> None:
        self._is_closed = True
