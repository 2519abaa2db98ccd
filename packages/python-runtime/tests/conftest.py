import gc
import importlib
import itertools
import os
import sys
import textwrap
import threading

import pytest

_numbers = itertools.count()

PRELUDE = """
from typing import *
try:
    from typing_extensions import Annotated, Never, NotRequired, ReadOnly, Required, Self, Unpack
except ImportError:
    pass
"""


@pytest.fixture
def module(tmp_path, monkeypatch):
    """Imports source text as a new module, with typing's names in it."""
    monkeypatch.syspath_prepend(str(tmp_path))

    def load(source, postponed=False):
        name = f"sample{next(_numbers)}"
        header = "from __future__ import annotations" if postponed else ""
        (tmp_path / f"{name}.py").write_text(
            header + PRELUDE + textwrap.dedent(source), "utf-8"
        )
        importlib.invalidate_caches()
        return importlib.import_module(name)

    yield load
    for name in [name for name in sys.modules if name.startswith("sample")]:
        del sys.modules[name]


@pytest.fixture
def no_leaks():
    """Fails if the test leaves a thread, a file descriptor or a child process behind."""

    def descriptors():
        gc.collect()
        return len(os.listdir("/dev/fd")) if os.name == "posix" else 0

    threads, opened = set(threading.enumerate()), descriptors()
    yield
    assert set(threading.enumerate()) <= threads
    assert descriptors() <= opened
    if os.name == "posix":
        with pytest.raises(ChildProcessError):
            os.waitpid(-1, os.WNOHANG)
