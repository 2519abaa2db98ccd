"""Cuts a stream of bytes into messages."""

from __future__ import annotations

import re
from typing import NamedTuple

from .._errors import INVALID_REQUEST, PARSE_ERROR, excerpt
from .limits import Limits, too_large

_MAX_HEADER = 8192
_HEADER = re.compile(rb"([\w-]+):[ \t]*(.*?)[ \t]*(\r?)")


class Refused(NamedTuple):
    """Stands for a stretch of the stream that was skipped."""

    code: int
    what: str


class Lines:
    """One message on each line, as in MCP and ACP."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._buffer = bytearray()
        self._skipping = False

    @staticmethod
    def frame(message: bytes) -> bytes:
        return message + b"\n"

    def feed(self, data: bytes) -> list[bytes | Refused]:
        found: list[bytes | Refused] = []
        *lines, rest = data.split(b"\n")
        for line in lines:
            if self._buffer or self._skipping or len(line) > self._limits.max_bytes:
                self._keep(line, found)
                line = bytes(self._buffer)
                self._buffer.clear()
                self._skipping = False
            if line and not line.isspace():
                found.append(line)
        if rest:
            self._keep(rest, found)
        return found

    def finish(self) -> list[bytes | Refused]:
        """The last line of the stream may lack its newline."""
        return self.feed(b"\n")

    def _keep(self, part: bytes, found: list[bytes | Refused]) -> None:
        if self._skipping:
            return
        if len(self._buffer) + len(part) <= self._limits.max_bytes:
            self._buffer += part
            return
        self._buffer.clear()
        self._skipping = True
        found.append(Refused(INVALID_REQUEST, too_large(self._limits)))


class Headers:
    """`Content-Length` before each message, as in LSP."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._buffer = bytearray()
        self._announced: int | None = None
        self._awaited: int | None = None
        self._to_skip = 0
        self._is_lost = False

    @staticmethod
    def frame(message: bytes) -> bytes:
        return b"Content-Length: %d\r\n\r\n%b" % (len(message), message)

    def feed(self, data: bytes) -> list[bytes | Refused]:
        found: list[bytes | Refused] = []
        buffer = self._buffer
        buffer += data
        while True:
            if self._to_skip:
                skipped = min(self._to_skip, len(buffer))
                del buffer[:skipped]
                self._to_skip -= skipped
            if self._awaited is not None:
                if len(buffer) < self._awaited:
                    return found
                found.append(bytes(memoryview(buffer)[: self._awaited]))
                del buffer[: self._awaited]
                self._awaited = None
            if self._is_lost and not self._find_header():
                return found
            end = buffer.find(b"\n", 0, _MAX_HEADER)
            if end < 0 and len(buffer) < _MAX_HEADER:
                return found
            line = bytes(buffer[: end if end >= 0 else _MAX_HEADER])
            if end >= 0 and self._take_header(line, found):
                del buffer[: end + 1]
                continue
            what = f"{excerpt(line)} where a Content-Length header should be"
            found.append(Refused(PARSE_ERROR, what))
            self._announced, self._is_lost = None, True
            del buffer[:1]

    def finish(self) -> list[bytes | Refused]:
        return []

    def _find_header(self) -> bool:
        """Drops what comes before the next `Content-Length`. False if none is here."""
        name = b"content-length:"
        start = self._buffer.lower().find(name)
        del self._buffer[: start if start >= 0 else -len(name)]
        self._is_lost = start < 0
        return start >= 0

    def _take_header(self, line: bytes, found: list[bytes | Refused]) -> bool:
        if not line.strip():
            length, self._announced = self._announced, None
            if length is not None and length > self._limits.max_bytes:
                found.append(Refused(INVALID_REQUEST, too_large(self._limits)))
                self._to_skip = length
            else:
                self._awaited = length
            return True
        header = _HEADER.fullmatch(line)
        if not header:
            return False
        name, value, carriage_return = header.groups()
        if name.lower() != b"content-length":
            # A line of log such as "info: started" ends without one.
            return bool(carriage_return) or name.lower() == b"content-type"
        if not value.isdigit() or len(value) > 18:
            return False
        self._announced = int(value)
        return True


def framing_named(name: str) -> type[Lines | Headers]:
    if name not in ("lines", "headers"):
        raise ValueError(f'framing must be "lines" or "headers", not {name!r}.')
    return Lines if name == "lines" else Headers
