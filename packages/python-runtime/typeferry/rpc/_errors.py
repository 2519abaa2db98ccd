"""What a call raises, besides `ValidationError`."""

from __future__ import annotations

import json
from typing import Any

PARSE_ERROR = -32700
INVALID_REQUEST = -32600
METHOD_NOT_FOUND = -32601
INVALID_PARAMS = -32602
INTERNAL_ERROR = -32603

_WIDTH = 200


class RpcError(Exception):
    """The peer answered with an error. A handler raises one to answer so itself."""

    def __init__(self, code: int, message: str, data: Any = None) -> None:
        super().__init__(code, message, data)
        self.code = code
        self.message = message
        self.data = data

    def __str__(self) -> str:
        text = f"{self.message} ({self.code})"
        if self.data is None:
            return text
        data = json.dumps(self.data, default=repr)
        return f"{text}: {data[:_WIDTH]}{'...' if len(data) > _WIDTH else ''}"


class TransportError(ConnectionError):
    """The peer cannot be reached, or is gone. It may have received the call."""


class ProtocolError(TransportError):
    """The peer sent something that is no message, or one that is past a limit."""


class CallTimeoutError(TimeoutError):
    """No reply came within the time limit. The peer may still carry out the call."""


def timed_out(method: str, seconds: float) -> CallTimeoutError:
    return CallTimeoutError(f'"{method}" did not finish within {seconds:g} s.')


def excerpt(data: bytes) -> str:
    """The start of what a peer sent, quoted and on one line."""
    text = data[:_WIDTH].decode("utf-8", "replace").strip()
    return repr(text) + ("..." if len(data) > _WIDTH else "")


def describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}" if str(error) else type(error).__name__
