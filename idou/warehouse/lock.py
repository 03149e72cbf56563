"""One build at a time in a workspace. The system frees the lock when its process ends, however it ends."""

from filelock import BaseFileLock, FileLock, Timeout

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace


def take_lock(workspace: Workspace) -> BaseFileLock:
    """Held until it is released or dropped. One process may take it again."""
    # DuckDB takes what follows it for options, and cannot find the log of a file that it writes.
    if "?" in str(workspace.root.resolve()):
        raise IdouError(say("workspace.question_mark", root=workspace.root.resolve()))
    workspace.private.mkdir(exist_ok=True)
    lock = FileLock(workspace.private.resolve() / "lock", timeout=0, thread_local=False, is_singleton=True)
    try:
        if not lock.is_locked:
            lock.acquire()
    except Timeout:
        raise IdouError(say("build.locked")) from None
    return lock
