"""JSON-RPC over HTTP."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._protocol.messages import error_from, is_response, request
from .._protocol.methods import Method
from .http_base import Exchange, Reply, Request


class Http(Exchange):
    """Posts each call to `url`. Needs the package httpx.

    `client` is your own `httpx.Client` or `httpx.AsyncClient`, with its headers, auth
    and proxies. It is left open.
    """

    def __init__(
        self, url: str, *, client: Any = None, headers: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(url, client, headers)

    def _request(self, key: int, method: Method[Any], params: Any) -> Request:
        if method.kind in ("query", "mutation"):
            raise TypeError("A tRPC router is called through the transport Trpc.")
        sent = None if method.kind == "notification" else key
        return Request("POST", self._url, request(sent, method.name, params, True))

    def _outcome(self, key: int, method: Method[Any], reply: Reply) -> Any:
        if method.kind == "notification" and reply.is_success and not reply.is_markup:
            return None
        message = reply.json()
        if is_response(message):
            if message.get("error") is not None and message["id"] in (key, None):
                raise error_from(message["error"])
            if reply.is_success and message["id"] == key:
                return message.get("result")
        raise reply.foreign("JSON-RPC")
