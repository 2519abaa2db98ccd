"""JSON-RPC 2.0 messages, to and from bytes."""

from __future__ import annotations

import datetime
import enum
import json
from typing import Any

from ..._errors import Problem, ValidationError
from ..._json import parse
from .._errors import INVALID_REQUEST, PARSE_ERROR, ProtocolError, RpcError, excerpt
from .framing import Refused
from .limits import Limits, excess
from .methods import ABSENT


def _as_json(value: object) -> object:
    """For values that pass validation without being JSON yet."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, datetime.date):
        return value.isoformat()
    raise TypeError(f"JSON cannot hold a {type(value).__name__}")


_encode = json.JSONEncoder(
    allow_nan=False, separators=(",", ":"), default=_as_json
).encode


def encode(value: object) -> bytes:
    try:
        return _encode(value).encode()
    except (TypeError, ValueError, RecursionError) as error:
        problem = Problem("$", "JSON", f"something else ({error})")
        raise ValidationError("the message", [problem]) from None


def decode(data: bytes, limits: Limits) -> Any:
    """The value of a message, or `Refused`."""
    too_much = excess(data, limits)
    if too_much:
        return Refused(INVALID_REQUEST, too_much)
    try:
        return parse(data)
    except ValidationError:
        return Refused(PARSE_ERROR, f"{excerpt(data)}, which is not JSON")


def request(key: int | None, method: str, params: object, version_key: bool) -> bytes:
    """A notification, if `key` is None."""
    message: dict[str, object] = {"jsonrpc": "2.0"} if version_key else {}
    if key is not None:
        message["id"] = key
    message["method"] = method
    if params is not ABSENT:
        message["params"] = params
    return encode(message)


def response(key: object, outcome: object, version_key: bool) -> bytes:
    """`outcome` is the result, or an `RpcError`."""
    message: dict[str, object] = {"jsonrpc": "2.0"} if version_key else {}
    message["id"] = key
    if not isinstance(outcome, RpcError):
        return encode({**message, "result": outcome})
    error: dict[str, object] = {"code": outcome.code, "message": outcome.message}
    if outcome.data is not None:
        error["data"] = outcome.data
    return encode({**message, "error": error})


def is_response(message: object) -> bool:
    """JavaScript drops the key `result` where its value is `undefined`."""
    return isinstance(message, dict) and "id" in message and "method" not in message


def error_from(error: object) -> Exception:
    """The exception for the `error` of a response."""
    if isinstance(error, dict):
        code, message = error.get("code"), error.get("message")
        if isinstance(code, int) and isinstance(message, str):
            return RpcError(code, message, error.get("data"))
    shown = excerpt(json.dumps(error).encode())
    return ProtocolError(f"The peer sent an error without a code or a message: {shown}")
