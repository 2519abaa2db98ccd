"""How large a message may be, judged from its text before any value is built."""

from __future__ import annotations

from array import array
from itertools import accumulate
from typing import NamedTuple

_CHUNK = 1 << 16
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{},'))
_AS_STEPS = bytes.maketrans(b"[{]},", b"\x01\x01\xff\xff\x00")


class Limits(NamedTuple):
    """What a client or a server is willing to receive in one message."""

    max_bytes: int = 64 * 2**20
    max_depth: int = 500
    """Levels of arrays and objects, the message's own included."""
    max_batch: int = 1000


DEFAULT_LIMITS = Limits()


def too_large(limits: Limits) -> str:
    return f"a message of more than {limits.max_bytes} bytes"


def excess(data: bytes, limits: Limits) -> str | None:
    """What `data` is, if it nests too deeply or is too long a batch."""
    max_depth, max_batch = limits.max_depth, limits.max_batch
    if len(data) <= max_depth and len(data) <= max_batch:
        return None
    is_batch = data.lstrip(b" \t\r\n\xef\xbb\xbf").startswith(b"[")
    if not is_batch and data.count(b"[") + data.count(b"{") <= max_depth:
        return None
    # With the escapes gone, every quote opens or closes a string.
    plain = data.replace(b"\\\\", b"").replace(b'\\"', b"") if b"\\" in data else data
    depth, items, in_string = 0, 1, 0
    for start in range(0, len(plain), _CHUNK):
        marks = plain[start : start + _CHUNK].translate(_AS_STEPS, _NOT_STRUCTURE)
        # Most strings hold no mark, and two quotes in a row change nothing.
        pieces = marks.replace(b'""', b"").split(b'"')
        steps = array("b", b"".join(pieces[in_string::2]))
        in_string ^= (len(pieces) - 1) & 1
        depths = list(accumulate(steps, initial=depth))
        if max(depths) > max_depth:
            return f"a message with more than {max_depth} levels of nesting"
        if is_batch:
            items += sum(depths[n] == 1 for n, step in enumerate(steps) if not step)
            if items > max_batch:
                return f"a batch of more than {max_batch} messages"
        depth = depths[-1]
    return None
