"""Say in plain words why a build failed, where the cause is the machine and not a model."""

import re

CAUSES = {
    r"No space left|not enough space|File too large|Disk quota|max_temp_directory_size": (
        "The disk is full, or a quota is reached. Free some space, then build again."
    ),
    r"Out of Memory|MemoryError|bad_alloc": (
        "The build ran out of memory. In idou.yml, raise memory_limit or lower threads."
    ),
    r"Corrupt database file": "The build file is damaged. A run without a selection starts it afresh.",
}


def machine_cause(message: str) -> str | None:
    found = (cause for pattern, cause in CAUSES.items() if re.search(pattern, message, re.IGNORECASE))
    return next(found, None)


def explained(error: BaseException) -> str:
    if isinstance(error, OSError) and error.strerror:
        message = f"{error.filename or 'A file'} cannot be used: {error.strerror}."
    else:
        message = str(error).strip() or type(error).__name__
    cause = machine_cause(message)
    return f"{message}\n{cause}" if cause and cause not in message else message
