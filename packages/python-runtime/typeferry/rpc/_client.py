"""The bases of generated clients."""

# These rules ask for a newer Python than 3.8.
# ruff: noqa: RUF100, UP035

from __future__ import annotations

import math
import weakref
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from ._protocol.limits import DEFAULT_LIMITS, Limits
from ._protocol.methods import Method
from ._server import Server
from ._transports.base import Settings, Transport

if TYPE_CHECKING:
    from typing_extensions import Self  # pyright: ignore[reportMissingModuleSource]

_R = TypeVar("_R")


def _settings(
    transport: object, server: Server[Any] | None, timeout: float | None, limits: Limits
) -> Settings:
    if not isinstance(transport, Transport):
        raise TypeError("Give a transport, such as Http(url) or Stdio(command).")
    if server is not None and not isinstance(server, Server):
        raise TypeError("Give a generated server, which takes the handler.")
    seconds = math.inf if timeout is None else _checked(timeout)
    return Settings(limits, seconds, server._dispatcher if server else None)


def _checked(timeout: float) -> float:
    if not timeout > 0:
        raise ValueError(f"A timeout is a number of seconds above 0, not {timeout!r}.")
    return timeout


class Client:
    """Calls a service. Threads may share it. Close it, or use it in a `with`.

    `server` answers what the peer sends, on `Stdio` and `WebSocket`. `timeout` is the
    seconds that a call may take, unless it has its own; None is no limit. With
    `validate`, params are checked before they are sent, and results when they arrive.
    """

    def __init__(
        self,
        transport: Transport,
        *,
        server: Server[Any] | None = None,
        timeout: float | None = 30.0,
        validate: bool = True,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        settings = _settings(transport, server, timeout, limits)
        self._timeout = settings.timeout
        self._validate = validate
        self._channel = transport._channel(settings)
        # Also runs when the program exits, so that no child outlives it.
        weakref.finalize(self, self._channel.close)

    def __enter__(self) -> Self:
        self._channel.open()
        return self

    def __exit__(self, *exception: object) -> None:
        self._channel.close()

    def close(self) -> None:
        """Fails the pending calls, and ends the connection or the child process."""
        self._channel.close()

    def wait_closed(self) -> None:
        """Lets `server` answer the peer until either side closes the connection."""
        self._channel.wait_closed()

    def _call(
        self, method: Method[_R], arguments: Sequence[Any], timeout: float | None
    ) -> _R:
        params = method.dump_params(arguments, self._validate)
        seconds = self._timeout if timeout is None else _checked(timeout)
        result = self._channel.call(method, params, seconds)
        return method.load_result(result, self._validate)


class AsyncClient:
    """Like `Client`, for asyncio. The handlers of `server` run on the event loop."""

    def __init__(
        self,
        transport: Transport,
        *,
        server: Server[Any] | None = None,
        timeout: float | None = 30.0,
        validate: bool = True,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        settings = _settings(transport, server, timeout, limits)
        self._timeout = settings.timeout
        self._validate = validate
        self._channel = transport._async_channel(settings)
        weakref.finalize(self, self._channel.abandon)

    async def __aenter__(self) -> Self:
        try:
            await self._channel.open()
        except BaseException:
            await self._channel.close()
            raise
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self._channel.close()

    async def close(self) -> None:
        """Fails the pending calls, and ends the connection or the child process."""
        await self._channel.close()

    async def wait_closed(self) -> None:
        """Lets `server` answer the peer until either side closes the connection."""
        await self._channel.wait_closed()

    async def _call(
        self, method: Method[_R], arguments: Sequence[Any], timeout: float | None
    ) -> _R:
        params = method.dump_params(arguments, self._validate)
        seconds = self._timeout if timeout is None else _checked(timeout)
        result = await self._channel.call(method, params, seconds)
        return method.load_result(result, self._validate)


class Group:
    """The methods under one attribute of a client, such as `shop.admin`."""

    def __init__(self, parent: Client | Group) -> None:
        self._client: Client = parent._client if isinstance(parent, Group) else parent

    def _call(
        self, method: Method[_R], arguments: Sequence[Any], timeout: float | None
    ) -> _R:
        return self._client._call(method, arguments, timeout)


class AsyncGroup:
    """The methods under one attribute of an async client."""

    def __init__(self, parent: AsyncClient | AsyncGroup) -> None:
        self._client: AsyncClient = (
            parent._client if isinstance(parent, AsyncGroup) else parent
        )

    async def _call(
        self, method: Method[_R], arguments: Sequence[Any], timeout: float | None
    ) -> _R:
        return await self._client._call(method, arguments, timeout)
