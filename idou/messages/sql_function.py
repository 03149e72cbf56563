"""`say(code, values as JSON)` in SQL: a struct of the message in each language."""

import json

import duckdb
import pyarrow as pa
from duckdb.func import PythonUDFType

from idou.messages.catalogue import LANGUAGES, Language
from idou.messages.wording import Message


def register(connection: duckdb.DuckDBPyConnection, languages: tuple[Language, ...] = LANGUAGES) -> None:
    def say(codes: pa.ChunkedArray, values: pa.ChunkedArray) -> pa.StructArray:
        asked = list(zip(codes.to_pylist(), values.to_pylist(), strict=True))
        messages = {(code, given): Message(code, json.loads(given)) for code, given in set(asked)}
        words = []
        for language in languages:
            said = {each: message.text(language) for each, message in messages.items()}
            words.append(pa.array([said[each] for each in asked], pa.string()))
        return pa.StructArray.from_arrays(words, languages)

    text = duckdb.sqltype("varchar")
    in_each_language = duckdb.struct_type(dict.fromkeys(languages, text))
    connection.create_function("say", say, [text, text], in_each_language, type=PythonUDFType.ARROW)
