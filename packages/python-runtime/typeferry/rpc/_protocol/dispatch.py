"""Answers JSON-RPC 2.0 messages from a handler."""

from __future__ import annotations

import asyncio
import contextvars
import functools
import inspect
import logging
import math
from collections.abc import Iterable
from concurrent.futures import Executor, ThreadPoolExecutor
from typing import Any

from ..._errors import ValidationError
from .._errors import (
    INTERNAL_ERROR,
    INVALID_PARAMS,
    INVALID_REQUEST,
    METHOD_NOT_FOUND,
    PARSE_ERROR,
    RpcError,
)
from .framing import Refused
from .messages import response
from .methods import ABSENT, Method

logger = logging.getLogger("typeferry.rpc")

_PROBLEMS_SENT = 100
_THREADS = 32


class Dispatcher:
    """The methods of a service, bound to a handler."""

    def __init__(
        self, methods: Iterable[Method[Any]], handler: object, validate: bool
    ) -> None:
        self._methods = {method.name: method for method in methods}
        self._handler = handler
        self._validate = validate

    def blocks(self, message: Any) -> bool:
        """Whether later messages wait for this one.

        A notification such as `didChange` must take effect before the next request.
        A coroutine starts in its turn, but a plain function runs in some thread.
        """
        if not isinstance(message, dict) or "id" in message:
            return False
        name = message.get("method")
        try:
            function = self._function(name) if isinstance(name, str) else None
        except Exception:  # noqa: BLE001
            # A property raised. It will again in `answer`, which logs it.
            return False
        return function is not None and not inspect.iscoroutinefunction(function)

    async def answer(
        self, message: Any, threads: Executor | None, version_key: bool = True
    ) -> bytes | None:
        """The reply to a message or a batch, if there is one.

        Plain functions run in `threads`, or with None, on the event loop.
        """
        if isinstance(message, Refused):
            title = "Parse error" if message.code == PARSE_ERROR else "Invalid Request"
            refusal = RpcError(message.code, title, f"Received {message.what}.")
            return response(None, refusal, version_key)
        if not isinstance(message, list) or not message:
            return await self._answer_one(message, threads, version_key)
        answers = (self._answer_one(each, threads, version_key) for each in message)
        replies = [each for each in await asyncio.gather(*answers) if each]
        return b"[%b]" % b",".join(replies) if replies else None

    async def _answer_one(
        self, message: Any, threads: Executor | None, version_key: bool
    ) -> bytes | None:
        key = message.get("id") if isinstance(message, dict) else None
        if not _is_id(key) or not self._is_request(message, version_key):
            invalid = RpcError(INVALID_REQUEST, "Invalid Request")
            return response(key if _is_id(key) else None, invalid, version_key)
        name, expects_reply = message["method"], "id" in message
        try:
            try:
                outcome = await self._run(name, message.get("params", ABSENT), threads)
            except RpcError as error:
                outcome = error
                if not expects_reply and error.code != METHOD_NOT_FOUND:
                    logger.warning("The notification %r failed: %s", name, error)
            return response(key, outcome, version_key) if expects_reply else None
        except (Exception, asyncio.CancelledError) as error:
            if isinstance(error, asyncio.CancelledError) and _is_cancelling():
                raise
            # Its text may hold anything, so it goes to our log and not to the peer.
            logger.exception("The handler of %r failed.", name)
            return internal_error(message, version_key)

    def _is_request(self, message: Any, version_key: bool) -> bool:
        if not isinstance(message, dict) or not isinstance(message.get("method"), str):
            return False
        if version_key and message.get("jsonrpc") != "2.0":
            return False
        if isinstance(message.get("params", []), (list, dict)):
            return True
        # The standard has no such params, but a map may declare them.
        method = self._methods.get(message["method"])
        if method is None or method.structure != "whole":
            return False
        try:
            method.load_params(message["params"], True)
        except ValidationError:
            return False
        return True

    def _function(self, name: str) -> Any:
        """The peer's text is only ever a key of the table, and never an attribute."""
        method = self._methods.get(name)
        if method is None:
            return None
        found = self._handler
        for attribute in method.handler.split("."):
            found = (
                None if _is_stub(found, attribute) else getattr(found, attribute, None)
            )
        return found

    async def _run(self, name: str, params: Any, threads: Executor | None) -> Any:
        function = self._function(name)
        if function is None:
            raise RpcError(METHOD_NOT_FOUND, "Method not found")
        method = self._methods[name]
        try:
            arguments = method.load_params(params, self._validate)
        except ValidationError as error:
            problems = [each._asdict() for each in error.errors[:_PROBLEMS_SENT]]
            raise RpcError(INVALID_PARAMS, "Invalid params", problems) from None
        if threads is None or inspect.iscoroutinefunction(function):
            result = function(*arguments)
        else:
            call = functools.partial(_run_plain, function, arguments)
            loop = asyncio.get_running_loop()
            context = contextvars.copy_context()
            result = await loop.run_in_executor(threads, context.run, call)
        if inspect.isawaitable(result):
            result = await result
        return method.dump_result(result, self._validate)


def internal_error(message: Any, version_key: bool) -> bytes | None:
    """The reply to a request that could not be carried out."""
    if not isinstance(message, dict) or "id" not in message:
        return None
    failure = RpcError(INTERNAL_ERROR, "Internal error")
    return response(message["id"], failure, version_key)


def _is_cancelling() -> bool:
    """Whether this task is cancelled, and not only something that it awaited.

    Before Python 3.11 there is no telling.
    """
    cancelling = getattr(asyncio.current_task(), "cancelling", None)
    return cancelling is None or cancelling() > 0


def _is_stub(owner: object, attribute: str) -> bool:
    """A handler that inherits from its Protocol also inherits the empty methods."""
    if attribute not in getattr(owner, "__dict__", ()):
        for cls in type(owner).__mro__:
            if attribute in vars(cls):
                return bool(vars(cls).get("_is_protocol"))
    return False


def _run_plain(function: Any, arguments: list[Any]) -> Any:
    try:
        return function(*arguments)
    except StopIteration as error:
        # A future cannot hold this one, and would never finish.
        raise RuntimeError("The handler raised StopIteration.") from error


def _is_id(key: object) -> bool:
    if isinstance(key, float):
        return math.isfinite(key)
    return key is None or (isinstance(key, (str, int)) and not isinstance(key, bool))


def handler_threads(most: int = _THREADS) -> ThreadPoolExecutor:
    """Its threads start when they are needed."""
    return ThreadPoolExecutor(most, "typeferry-handler")
