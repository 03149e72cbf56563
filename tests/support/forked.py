"""Run `idou` or `dbt` in a process of its own, forked from a server that has imported them already.

Importing takes longer than a small build does. The process is real: it can be killed, limited and locked out.
"""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
from pathlib import Path
from subprocess import CompletedProcess

CONTEXT = multiprocessing.get_context("forkserver")
CONTEXT.set_forkserver_preload(
    [
        "pytest",
        "tests.support.preload",
        "idou.cli",
        "idou.warehouse.plugin",
        "pyarrow.dataset",
        __name__,
    ]
)
PATIENCE_SECONDS = 900


class Forked:
    """Each of `before` is called in the new process first, and must be importable."""

    def __init__(self, *command, cwd=None, before=()):
        self._command = [str(word) for word in command]
        self._streams = tempfile.TemporaryDirectory()
        arguments = self._command, cwd or Path.cwd(), dict(os.environ), Path(self._streams.name), before
        self.process = CONTEXT.Process(target=_run, args=arguments, daemon=True)
        self.process.start()

    def wait(self):
        self.process.join(PATIENCE_SECONDS)
        if self.process.is_alive():
            self.process.kill()
            raise TimeoutError(self._command)
        with self._streams as folder:
            stdout, stderr = ((Path(folder) / name).read_text("utf-8") for name in ("stdout", "stderr"))
        return CompletedProcess(self._command, self.process.exitcode, stdout, stderr)


def _run(command, cwd, environment, streams, before):
    # Collecting the server's objects would copy every page that holds one.
    gc.freeze()
    # A shell starts a background job with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    for descriptor, name in enumerate(("stdout", "stderr"), 1):
        os.dup2(os.open(streams / name, os.O_WRONLY | os.O_CREAT), descriptor)
    for step in before:
        step()
    sys.argv = command
    if command[0] == "dbt":
        from dbt.cli.main import cli as main
    else:
        from idou.cli import main
    main()
