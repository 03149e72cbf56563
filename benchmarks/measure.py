"""Run a whole command, and take its time and peak memory."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

PROJECT = Path(__file__).resolve().parent.parent
REPEATS = 3
# Work that takes longer is measured once.
LONG_SECONDS = 75
T = TypeVar("T")


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float
    spilled_gb: float


def run(program: str, *arguments: str | Path, workspace: Path, code: Path = PROJECT) -> Run:
    """`program` is idou or dbt, run in the workspace. `code` is the tree that idou is taken from."""
    module = {"idou": "idou", "dbt": "dbt.cli.main"}[program]
    with tempfile.TemporaryFile("w+") as output:
        started, spilled = time.perf_counter(), 0
        command = [sys.executable, "-m", module, *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(code)}
        process = subprocess.Popen(command, cwd=workspace, env=environment, stdout=output, stderr=output)
        while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
            with suppress(OSError):
                spilled = max(spilled, sum(file.stat().st_size for file in workspace.glob(".idou/spill/*")))
            time.sleep(0.05)
        _, process.returncode, usage = ended
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read()}")
    # Linux counts kilobytes, and macOS bytes.
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(time.perf_counter() - started, peak / 1e9, spilled / 1e9)


def repeated(measure: Callable[[], T]) -> list[T]:
    started = time.perf_counter()
    first = measure()
    is_long = time.perf_counter() - started > LONG_SECONDS
    return [first, *(measure() for _ in range(0 if is_long else REPEATS - 1))]


def seconds_of(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def verdict(measured: str, target: str, is_met: bool) -> None:
    print(f"{measured}  [target: {target}; {'met' if is_met else 'MISSED'}]", flush=True)
