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

_ENVELOPE = {"jsonrpc", "id"}


def _as_json(value: object) -> object:
    """For values that are not JSON yet, such as a model in the data of an error."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, datetime.date):
        return value.isoformat()
    if hasattr(value, "__pydantic_serializer__"):
        model: Any = value
        return model.model_dump(mode="json", by_alias=True)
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
    # The standard has no null params.
    if params is not ABSENT and params is not None:
        message["params"] = params
    return encode(message)


def response(key: object, outcome: object, version_key: bool) -> bytes:
    """`outcome` is the result, or an `RpcError`."""
    message: dict[str, object] = {"jsonrpc": "2.0"} if version_key else {}
    message["id"] = key
    if not isinstance(outcome, RpcError):
        return encode({**message, "result": outcome})
    code, text = outcome.code, outcome.message
    if not isinstance(code, int) or isinstance(code, bool) or not isinstance(text, str):
        raise TypeError(f"{outcome!r} needs an int as its code and a str as its text.")
    error: dict[str, object] = {"code": code, "message": text}
    if outcome.data is not None:
        error["data"] = outcome.data
    return encode({**message, "error": error})


def is_response(message: object) -> bool:
    """JavaScript drops the key `result` where its value is `undefined`.

    Other JSON, such as a line of log, may have an `id` too.
    """
    return (
        isinstance(message, dict)
        and "id" in message
        and "method" not in message
        and ("result" in message or "error" in message or message.keys() <= _ENVELOPE)
    )


def error_from(error: object) -> Exception:
    """The exception for the `error` of a response."""
    if isinstance(error, dict):
        code, message = error.get("code"), error.get("message")
        if isinstance(code, int) and isinstance(message, str):
            return RpcError(code, message, error.get("data"))
    shown = excerpt(json.dumps(error).encode())
    return ProtocolError(f"The peer sent an error without a code or a message: {shown}")
