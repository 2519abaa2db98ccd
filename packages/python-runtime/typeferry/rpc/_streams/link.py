"""What a connection needs of a pipe or a socket."""

from __future__ import annotations

from abc import ABC, abstractmethod

from .._protocol.framing import Refused


class Link(ABC):
    """Carries messages both ways. One thread reads at a time, and one writes.

    Each method raises `TransportError` once the peer is gone.
    """

    descriptors: tuple[int, ...] = ()
    """One of these is readable when `receive` has something. Without any, `receive`
    ignores its timeout, and so gets a thread of its own.
    """

    def frame(self, message: bytes) -> bytes:
        return message

    def send_now(self, data: bytes) -> bytes:
        """Sends as much as it can without waiting, and gives the rest. Never raises."""
        return data

    @abstractmethod
    def send(self, data: bytes) -> None: ...

    @abstractmethod
    def receive(self, timeout: float | None) -> list[bytes | Refused]:
        """Whatever has arrived, which may be nothing."""

    @abstractmethod
    def shut_down(self) -> None:
        """Ends the conversation, and makes `send` and `receive` return."""

    @abstractmethod
    def release(self) -> None:
        """Frees what it holds, once no thread uses it."""
