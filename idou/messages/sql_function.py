"""`say(code, values as JSON)` in SQL: a struct of the message in each language."""

import json

import duckdb
import pyarrow as pa
from duckdb.func import PythonUDFType

from idou.messages.catalogue import LANGUAGES
from idou.messages.wording import Message


def _say(codes: pa.ChunkedArray, values: pa.ChunkedArray) -> pa.StructArray:
    messages = list(map(Message, codes.to_pylist(), map(json.loads, values.to_pylist())))
    words = [pa.array([each.text(language) for each in messages], pa.string()) for language in LANGUAGES]
    return pa.StructArray.from_arrays(words, LANGUAGES)


def register(connection: duckdb.DuckDBPyConnection) -> None:
    text = duckdb.sqltype("varchar")
    in_each_language = duckdb.struct_type(dict.fromkeys(LANGUAGES, text))
    connection.create_function("say", _say, [text, text], in_each_language, type=PythonUDFType.ARROW)
