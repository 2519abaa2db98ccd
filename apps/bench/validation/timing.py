"""Times calls against each other."""

from __future__ import annotations

import platform
import time
from typing import Callable

# Processor time leaves out other programs, but is too coarse on Windows.
CLOCK = time.perf_counter if platform.system() == "Windows" else time.process_time


def best_times(calls: list[Callable[[], object]], rounds: int) -> list[float]:
    """The calls take turns, so that a busy moment costs them all alike."""
    times: list[list[float]] = [[] for _ in calls]
    for _ in range(rounds + 1):
        for call, own in zip(calls, times):
            start = CLOCK()
            call()
            own.append(CLOCK() - start)
    return [min(own[1:]) for own in times]
