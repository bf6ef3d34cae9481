"""The test suite's own time, and how much other work on the host slowed this machine meanwhile."""

import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from benchmarks.measuring import Figure

ROOT = Path(__file__).parents[1]
TARGETS = {"test": 480, "quick": 60}


def suite() -> Iterator[Figure]:
    subprocess.run(["make", ".venv/installed-test"], cwd=ROOT, check=True, capture_output=True)
    for command, target in TARGETS.items():
        with TemporaryDirectory() as cache:
            seconds, loops = _timed(command, os.environ | {"HOISTCALC_CACHE": cache, "CI": "true"})
        yield Figure(f"`make {command}`", seconds, "s", target)
        yield Figure(f"A fixed loop during `make {command}`, mean CPU time", mean(loops) * 1000, "ms")


def _timed(command: str, environment: dict[str, str]) -> tuple[float, list[float]]:
    start, loops = time.perf_counter(), []
    with subprocess.Popen(["make", command], cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True) as process:
        while True:
            loops.append(_loop())
            with suppress(subprocess.TimeoutExpired):
                said, _ = process.communicate(timeout=3)
                break
    if process.returncode:
        raise SystemExit(f"make {command} failed: {said}")
    return time.perf_counter() - start, loops


def _loop() -> float:
    start = time.thread_time()
    sum(number * number for number in range(300_000))
    return time.thread_time() - start
