"""`said(code, values as JSON)`: the words of an error that SQL raises, in the language of this process."""

import json

from duckdb import DuckDBPyConnection, sqltype

from idou.messages import Message, say


def _said(code: str, values: str) -> str:
    given = json.loads(values).items()
    return str(
        Message(code, {name: [say("scenarios.no_choices")] if each == [] else each for name, each in given})
    )


def register(connection: DuckDBPyConnection) -> None:
    text = sqltype("varchar")
    connection.create_function("said", _said, [text, text], text)
