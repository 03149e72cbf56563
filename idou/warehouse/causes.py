"""Say in plain words why a build failed, where the cause is the machine and not a model."""

import re
from collections.abc import Iterator

from idou.errors import IdouError
from idou.messages import say

DAMAGE = r"Corrupt database file|Could not read enough bytes from file"
CAUSES = {
    r"No space left|not enough space|File too large|Disk quota|max_temp_directory_size": say("machine.disk"),
    r"Out of Memory|MemoryError|bad_alloc": say("machine.memory"),
    DAMAGE: say("machine.damaged"),
}


def machine_cause(message: str) -> str | None:
    found = (cause for pattern, cause in CAUSES.items() if re.search(pattern, message, re.IGNORECASE))
    return next(map(str, found), None)


def tells_of_damage(message: str) -> bool:
    return bool(re.search(DAMAGE, message))


def model_failure(model: str, message: str) -> str:
    """What a model says of the user's files, after `idou: `, comes without dbt's words around it."""
    own = re.search(r"Invalid Input Error: idou: (.*)", message, re.DOTALL)
    return own[1].replace("\n  ", "\n").strip() if own else f"{model}: {message}"


def was_interrupted(error: BaseException) -> bool:
    """DuckDB has words of its own for Ctrl-C."""
    return any(
        isinstance(link, KeyboardInterrupt) or str(link) == "Query interrupted" for link in _chain(error)
    )


def explained(error: BaseException) -> str:
    if was_interrupted(error):
        return str(say("interrupted"))
    if own := next((link for link in _chain(error) if isinstance(link, IdouError)), None):
        return str(own)
    if isinstance(error, OSError) and error.strerror:
        message = str(say("machine.file", file=error.filename or say("machine.a_file"), cause=error.strerror))
    else:
        message = str(error).strip() or type(error).__name__
    cause = machine_cause(message)
    return f"{message}\n{cause}" if cause and cause not in message else message


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    """dbt, DuckDB and Typer wrap our errors, and Ctrl-C, in their own."""
    while error:
        yield error
        error = error.__cause__ or error.__context__
