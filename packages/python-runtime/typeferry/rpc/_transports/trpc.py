"""tRPC's protocol over HTTP."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal
from urllib.parse import quote, urlsplit

from ..._errors import ValidationError
from .._protocol import superjson
from .._protocol.messages import encode, error_from
from .._protocol.methods import ABSENT, Method
from .http_base import Exchange, Reply, Request

_UNASKED = 'superjson, so this router needs Trpc(url, transformer="superjson")'


class Trpc(Exchange):
    """Calls the procedures of the tRPC router at `url`. Needs the package httpx.

    `transformer` must be the router's. `client` is your own `httpx.Client` or
    `httpx.AsyncClient`, with its headers, auth and proxies. It is left open.
    """

    def __init__(
        self,
        url: str,
        *,
        transformer: Literal["superjson"] | None = None,
        client: Any = None,
        headers: Mapping[str, str] | None = None,
    ) -> None:
        if transformer not in (None, "superjson"):
            raise ValueError(
                f'The only transformer is "superjson", not {transformer!r}.'
            )
        super().__init__(url, client, headers)
        self._superjson = transformer is not None

    def _request(self, key: int, method: Method[Any], params: Any) -> Request:
        if method.kind not in ("query", "mutation"):
            raise TypeError("Trpc calls only a service that is a tRPC router.")
        parts = urlsplit(self._url)
        path = f"{parts.path.rstrip('/')}/{quote(method.name, safe='')}"
        url = parts._replace(path=path).geturl()
        if params is ABSENT:
            return Request("GET" if method.kind == "query" else "POST", url)
        if self._superjson:
            params = superjson.serialize(params, method.rich)
        if method.kind == "mutation":
            return Request("POST", url, encode(params))
        return Request("GET", url, query={"input": encode(params).decode()})

    def _outcome(self, key: int, method: Method[Any], reply: Reply) -> Any:
        message = reply.json()
        result = message.get("result") if isinstance(message, dict) else None
        if isinstance(result, dict):
            return self._unwrap(result.get("data"), method, reply)
        error = message.get("error") if isinstance(message, dict) else None
        if not isinstance(error, dict):
            raise reply.foreign("tRPC")
        if "json" not in error:
            raise error_from(error)
        # An error is worth reading even if the transformer is the wrong one.
        cause = None if self._superjson else reply.unexpected(_UNASKED)
        raise error_from(self._deserialize(error, reply)) from cause

    def _unwrap(self, data: Any, method: Method[Any], reply: Reply) -> Any:
        if self._superjson:
            return self._deserialize(data, reply)
        if isinstance(data, dict) and data.keys() - {"meta"} == {"json"}:
            meta = data.get("meta")
            if isinstance(meta, dict) and {"values", "v"} <= meta.keys():
                raise reply.unexpected(_UNASKED)
            # It may also be a result that looks like superjson's envelope.
            try:
                method.load_result(data, True)
            except ValidationError as error:
                raise reply.unexpected(_UNASKED) from error
        return data

    def _deserialize(self, data: Any, reply: Reply) -> Any:
        try:
            return superjson.deserialize(data)
        except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
            raise reply.foreign("superjson") from None
