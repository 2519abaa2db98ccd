"""JSON-RPC over HTTP, as an ASGI app."""

from __future__ import annotations

from concurrent.futures import Executor
from typing import Any

from ._errors import INVALID_REQUEST, RpcError
from ._protocol.dispatch import Dispatcher
from ._protocol.limits import Limits, too_large
from ._protocol.messages import decode, response


async def serve(
    dispatcher: Dispatcher,
    limits: Limits,
    threads: Executor,
    scope: Any,
    receive: Any,
    send: Any,
) -> None:
    if scope["type"] == "lifespan":
        for stage in ("startup", "shutdown"):
            await receive()
            await send({"type": f"lifespan.{stage}.complete"})
        return
    if scope["type"] != "http":
        await send({"type": "websocket.close"})
        return

    headers = dict(scope["headers"])
    media_type = headers.get(b"content-type", b"").partition(b";")[0].strip().lower()
    if scope["method"] != "POST":
        return await _refuse(send, 405, "Only POST is taken.")
    # A page of another site needs a CORS preflight to send this content type.
    if media_type != b"application/json":
        return await _refuse(send, 415, "Only application/json is taken.")
    announced = headers.get(b"content-length", b"")
    fits = not announced.isdigit() or float(announced) <= limits.max_bytes
    chunks, size, more = [], 0, True
    while fits and more:
        event = await receive()
        if event["type"] != "http.request":
            return
        chunks.append(event.get("body", b""))
        size += len(chunks[-1])
        fits, more = size <= limits.max_bytes, event.get("more_body", False)
    if not fits:
        return await _refuse(send, 413, f"Received {too_large(limits)}.")
    message = decode(b"".join(chunks), limits)
    chunks.clear()
    reply = await dispatcher.answer(message, threads)
    await _reply(send, 200 if reply else 204, reply or b"")


async def _refuse(send: Any, status: int, reason: str) -> None:
    error = RpcError(INVALID_REQUEST, "Invalid Request", reason)
    await _reply(send, status, response(None, error, True))


async def _reply(send: Any, status: int, body: bytes) -> None:
    headers = [(b"allow", b"POST")] if status == 405 else []
    if body:
        headers.append((b"content-type", b"application/json"))
        headers.append((b"content-length", b"%d" % len(body)))
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
