"""Our end of a JSON-RPC connection: which calls wait for a reply."""

from __future__ import annotations

import itertools
from typing import Any, Protocol

from .._errors import ProtocolError, TransportError, excerpt
from .framing import Refused
from .limits import Limits
from .messages import decode, error_from, is_response


class Waiter(Protocol):
    def settle(self, value: Any, error: BaseException | None) -> None:
        """Any thread may call this. Only the first call counts."""


class Endpoint:
    """Threads may share it, since each change is one operation on a dict.

    An endpoint that `serves_only` hands even garbage on, to be answered with an error.
    To a client, garbage may have been the reply to any call, so it fails them all.
    """

    def __init__(
        self, limits: Limits, version_key: bool = True, serves_only: bool = False
    ) -> None:
        self.version_key = version_key
        self.pending: dict[int, Waiter] = {}
        self.error: TransportError | None = None
        self.next_key = itertools.count(1).__next__
        self._limits = limits
        self._serves_only = serves_only

    def expect(self, key: int, waiter: Waiter) -> None:
        self.pending[key] = waiter
        if self.error:
            waiter.settle(None, self.failure())

    def failure(self) -> TransportError:
        """A new exception for each call, so that none has another's traceback."""
        assert self.error
        error = type(self.error)(*self.error.args)
        error.__cause__ = self.error.__cause__
        return error

    def end(self, error: TransportError) -> None:
        self.error = self.error or error
        for waiter in self.pending.copy().values():
            waiter.settle(None, self.failure())

    def receive(self, frame: bytes | Refused) -> list[Any]:
        """Settles the calls that `frame` answers, and gives what is to be answered."""
        message: Any = (
            frame if isinstance(frame, Refused) else decode(frame, self._limits)
        )
        if self._serves_only:
            # To answer a reply could start an endless exchange of errors.
            is_reply = is_response(message) and {"result", "error"} & message.keys()
            return [] if is_reply else [message]
        if is_response(message):
            self._settle(message)
            return []
        if isinstance(message, Refused):
            raise ProtocolError(f"The peer sent {message.what}.")
        parts = message if isinstance(message, list) else [message]
        if parts and all(map(is_response, parts)):
            for part in parts:
                self._settle(part)
            return []
        if parts and all(map(self._is_call, parts)):
            return [message]
        # The DevTools protocol answers an unreadable request with no id at all.
        if isinstance(message, dict) and isinstance(message.get("error"), dict):
            self._settle({**message, "id": None})
            return []
        shown = excerpt(frame) if isinstance(frame, bytes) else ""
        raise ProtocolError(f"The peer sent {shown}, which is no JSON-RPC message.")

    def _is_call(self, message: object) -> bool:
        """A line of log may have a `method` too, but has no version."""
        return (
            isinstance(message, dict)
            and "method" in message
            and ("jsonrpc" in message or not self.version_key)
        )

    def _settle(self, message: dict[str, Any]) -> None:
        key: Any = message["id"]
        error = message.get("error")
        if error is not None and message["id"] is None:
            # The peer could not read a message. With several calls under way, there is
            # no telling which, so all fail. The connection is still sound.
            waiting = list(self.pending.copy().values())
            for each in waiting:
                refusal = error_from(error)
                if len(waiting) > 1:
                    refusal = ProtocolError(f"The peer refused a message: {refusal}")
                each.settle(None, refusal)
            return
        # A reply may come after its call has timed out or been cancelled.
        waiter = self.pending.get(key) if type(key) in (int, float) else None
        if waiter is not None:
            failure = None if error is None else error_from(error)
            waiter.settle(message.get("result"), failure)
