"""What a client needs of a transport."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, NamedTuple, Protocol

from .._protocol.dispatch import Dispatcher
from .._protocol.limits import Limits
from .._protocol.methods import Method


class Settings(NamedTuple):
    limits: Limits
    timeout: float
    """Seconds, or infinity."""
    dispatcher: Dispatcher | None
    """Answers what the peer sends."""


class Channel(Protocol):
    """One client's use of a transport. It does no I/O before `open` or `call`."""

    def open(self) -> None: ...
    def call(self, method: Method[Any], params: Any, timeout: float) -> Any: ...
    def wait_closed(self) -> None: ...
    def close(self) -> None: ...


class AsyncChannel(Protocol):
    async def open(self) -> None: ...
    async def call(self, method: Method[Any], params: Any, timeout: float) -> Any: ...
    async def wait_closed(self) -> None: ...
    async def close(self) -> None: ...
    def abandon(self) -> None:
        """Frees what it can without an event loop, for a client that was not closed."""


class Transport(ABC):
    """Says how to reach a peer. It holds no connection, so clients may share it."""

    @abstractmethod
    def _channel(self, settings: Settings) -> Channel: ...

    @abstractmethod
    def _async_channel(self, settings: Settings) -> AsyncChannel: ...


def finite(timeout: float) -> float | None:
    """A time limit as Python's libraries take it."""
    return timeout if timeout < 1e6 else None
