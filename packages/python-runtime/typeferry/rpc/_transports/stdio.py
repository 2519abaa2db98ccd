"""JSON-RPC with a child process, over its standard input and output."""

from __future__ import annotations

import contextlib
import logging
import os
import shutil
import signal
import subprocess
import sys
import threading
from collections.abc import Mapping, Sequence
from typing import IO, Any, Literal

from .._errors import TransportError
from .._protocol.framing import Headers, Lines, framing_named
from .._protocol.limits import Limits
from .._streams import pipes
from .._streams.link import Link
from .duplex import Duplex

logger = logging.getLogger("typeferry.rpc.stderr")

_PATIENCE = 1.0
"""Seconds between closing the input, SIGTERM and SIGKILL."""
_TAIL = 2000


class Stdio(Duplex):
    """Starts `command`, with no shell, and stops it and its children on closing.

    `framing` is "lines" for one message on each line, or "headers" for
    `Content-Length`. The child's standard error goes to the file `stderr`. Without
    one it is logged at the level DEBUG, and its end is quoted if the child dies.

    Without a command, the peer is whoever started this process.
    """

    def __init__(
        self,
        command: Sequence[str | os.PathLike[str]] | None = None,
        *,
        framing: Literal["lines", "headers"] = "lines",
        cwd: str | os.PathLike[str] | None = None,
        env: Mapping[str, str] | None = None,
        stderr: IO[Any] | int | None = None,
        version_key: bool = True,
    ) -> None:
        if command is not None and (isinstance(command, (str, bytes)) or not command):
            raise TypeError('Give the command as a list, as in ["node", "server.js"].')
        super().__init__(version_key)
        self._command = (
            None if command is None else [os.fspath(each) for each in command]
        )
        self._framing = framing_named(framing)
        self._options: dict[str, Any] = {
            "cwd": cwd,
            "env": env,
            "stderr": subprocess.PIPE if stderr is None else stderr,
        }

    def _connect(self, limits: Limits, timeout: float | None) -> Link:
        if self._command is None:
            return pipes.OwnPipes(self._framing(limits))
        return _Child(self._command, self._options, self._framing(limits))


class _Child(pipes.Pipes):
    def __init__(
        self, command: list[str], options: dict[str, Any], framing: Lines | Headers
    ) -> None:
        self._name = command[0]
        if sys.platform == "win32":
            # Windows would not find `npx`, which is `npx.cmd`.
            command = [shutil.which(command[0]) or command[0], *command[1:]]
        (their_input, sink), (source, their_output) = os.pipe(), os.pipe()
        try:
            # In a group of its own, so that what it starts can be stopped with it.
            self._process = subprocess.Popen(
                command,
                stdin=their_input,
                stdout=their_output,
                bufsize=0,
                start_new_session=True,
                **options,
            )
        except (OSError, ValueError) as error:
            os.close(sink)
            os.close(source)
            raise TransportError(f"Cannot start {self._name}: {error}") from error
        finally:
            os.close(their_input)
            os.close(their_output)
        super().__init__(source, sink, framing)
        if pipes.CAN_POLL:
            os.set_blocking(sink, False)
            self.descriptors = (source, self._wakeup_read)
        self._tail = b""
        self._exited = threading.Event()
        self._threads = [
            threading.Thread(target=target, name="typeferry-child", daemon=True)
            for target in (self._drain, self._watch)
        ]
        for thread in self._threads:
            thread.start()

    def send_now(self, data: bytes) -> bytes:
        try:
            return data[os.write(self._sink, data) :] if self.descriptors else data
        except OSError:
            return data

    def cause(self) -> TransportError:
        if not self._exited.wait(0.2):
            return TransportError(f"{self._name} closed its end of the connection.")
        self._threads[0].join(0.2)
        status = self._process.returncode
        how = (
            f"was killed by signal {-status}"
            if status < 0
            else f"exited with status {status}"
        )
        tail = self._tail.decode("utf-8", "replace").strip()
        said = f" Its standard error ends with:\n{tail}" if tail else ""
        return TransportError(f"{self._name} {how}.{said}")

    def shut_down(self) -> None:
        """The end of its input asks it to exit. Signals follow if it does not."""
        self.close_output()
        if not self._exited.wait(_PATIENCE):
            self._signal("SIGTERM")
            if not self._exited.wait(_PATIENCE):
                self._signal("SIGKILL")
        for thread in self._threads:
            thread.join(1)

    def release(self) -> None:
        # `_watch` has yet to use the descriptors, if even SIGKILL is taking its time.
        self._threads[1].join()
        super().release()

    def _signal(self, name: str) -> None:
        with contextlib.suppress(OSError):
            if sys.platform == "win32":
                self._process.kill()
            else:
                os.killpg(self._process.pid, getattr(signal, name))

    def _watch(self) -> None:
        """The pipes may outlast the child, if a grandchild holds them open."""
        self._process.wait()
        self._exited.set()
        self._signal("SIGKILL")
        self.interrupt()

    def _drain(self) -> None:
        stream = self._process.stderr
        with stream or contextlib.nullcontext():
            while stream and (chunk := stream.read(1 << 16)):
                self._tail = (self._tail + chunk)[-_TAIL:]
                if logger.isEnabledFor(logging.DEBUG):
                    logger.debug("%s", chunk.decode("utf-8", "replace").rstrip())
