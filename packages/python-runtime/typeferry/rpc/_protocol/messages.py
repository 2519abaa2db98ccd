"""JSON-RPC 2.0 messages, to and from bytes."""

from __future__ import annotations

import datetime
import enum
import functools
import json
from collections.abc import Callable, Iterable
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


def _encoder() -> Callable[[object, Any], Iterable[str]]:
    """Built once. `json` builds one for each value, which is most of the cost.

    A value that holds itself ends in a `RecursionError`.
    """
    module: Any = json.encoder
    text = module.encode_basestring_ascii
    encoder: Callable[[object, Any], Iterable[str]]
    try:
        encoder = module.c_make_encoder(
            None, _as_json, text, None, ":", ",", False, False, False
        )
    except (AttributeError, TypeError):
        # It is CPython's, and undocumented.
        encoder = json.JSONEncoder(
            allow_nan=False, separators=(",", ":"), default=_as_json
        ).iterencode
    return encoder


_chunks = _encoder()


def encode(value: object) -> bytes:
    try:
        return "".join(_chunks(value, 0)).encode()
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
    opening = _opening(method, version_key)
    closing = b"}" if key is None else b',"id":%d}' % key
    # JSON-RPC 2.0 does not allow `params` to be null.
    if params is ABSENT or params is None:
        return opening + closing
    return b'%b,"params":%b%b' % (opening, encode(params), closing)


@functools.lru_cache(maxsize=1024)
def _opening(method: str, version_key: bool) -> bytes:
    version = b'"jsonrpc":"2.0",' if version_key else b""
    return b'{%b"method":%b' % (version, encode(method))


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
