"""Faults to plant in a forked build: `Forked(..., before=[at(point, action)])`."""

import errno
import os
import pkgutil
import resource
import signal
import sys
import threading
import time
from functools import partial
from pathlib import Path
from unittest import mock

POINTS = {
    "before loading": ("idou.warehouse.raw.load_inputs", "before"),
    "after loading": ("idou.warehouse.raw.load_inputs", "after"),
    "after a model": ("dbt.task.run.ModelRunner.execute", "after"),
    "before publishing": ("idou.warehouse.publisher._write", "before"),
    "after copying a mart": ("idou.warehouse.publisher._copy", "after"),
    "before the rename": ("idou.warehouse.publisher._swap", "before"),
    "after the rename": ("idou.warehouse.publisher._swap", "after"),
}
IN_THE_READER = {
    "before reading": ("idou.inputs.cache.read_file", "before"),
    "in a query": ("idou.inputs.formats.sealed._stream", "before"),
}


def at(point, action, *arguments):
    """Call `action` when the build first comes to `point`."""
    return partial(_plant, *(POINTS | IN_THE_READER)[point], partial(action, *arguments))


def _plant(target, when, action):
    original, pending = pkgutil.resolve_name(target), [action]

    def planted(*arguments, **options):
        if when == "before" and pending:
            pending.pop()()
        result = original(*arguments, **options)
        if pending:
            pending.pop()()
        return result

    mock.patch(target, planted).start()


def signal_self(number):
    os.kill(os.getpid(), number)


def press_ctrl_c_soon():
    threading.Timer(0.5, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()


def note_opened_files(log):
    stream = log.open("w", encoding="utf-8", buffering=1)
    sys.addaudithook(lambda event, arguments: event == "open" and print(arguments[0], file=stream))


def fill_disk(room):
    """To this process alone, the disk is full when any file passes `room` bytes."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))


def pause(flag):
    """Make the file `flag`, and wait until the test removes it."""
    flag.touch()
    wait_until(lambda: not flag.exists())


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def refuse_renames(times):
    """As Windows does while a reader has the target open."""
    replace, refusals = Path.replace, iter(range(times))

    def refusing(source, target):
        if next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied", str(source))
        return replace(source, target)

    mock.patch.object(Path, "replace", refusing).start()
    mock.patch("idou.warehouse.publisher.time").start()


def refuse_sync():
    """Some file systems report a full disk only when the data is flushed."""
    mock.patch("os.fsync", side_effect=OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))).start()
