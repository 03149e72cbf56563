"""`said(code, values as JSON)`: the words of an error that SQL raises, in the language of this process."""

import json

from duckdb import DuckDBPyConnection, sqltype

from idou.messages import Message


def _said(code: str, values: str) -> str:
    return str(Message(code, json.loads(values)))


def register(connection: DuckDBPyConnection) -> None:
    text = sqltype("varchar")
    connection.create_function("said", _said, [text, text], text)
