"""A DuckDB file. Its tables and views are taken as a workbook's sheets are."""

from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import pyarrow as pa

from idou.inputs.files import DATABASE, LOG, DataFile
from idou.inputs.formats.sealed import SEALED, fetch
from idou.inputs.formats.sheet import Sheet, from_table
from idou.inputs.problems import refusal
from idou.inputs.spec.side_file import SideFile
from idou.messages import say
from idou.sql_text import identifier

SIGNATURE = b"DUCK"
_RELATIONS = """
    select if(table_schema = 'main', '', table_schema || '.') || table_name, table_schema, table_name,
        table_type = 'VIEW'
    from information_schema.tables
    order by all
"""
# Arrow writes these as they are in Parquet, where 2020.0 is 2020. DuckDB can write any other type as text.
_FRACTIONS = ("DOUBLE", "FLOAT")


def open_database(file: DataFile, side: SideFile) -> list[Sheet]:
    """A copy is opened, so no lock is taken on the user's file. It keeps the name, which views may use."""
    with TemporaryDirectory() as scratch:
        copy = Path(scratch, file.path.stem.replace("?", "_") + DATABASE)
        content = file.content()
        # DuckDB would hand another kind of database to an extension.
        if content[8:12] != SIGNATURE:
            raise refusal(file.name, None, say("inputs.not_a_database"))
        copy.write_bytes(content)
        del content
        if file.log:
            copy.with_suffix(DATABASE + LOG).write_bytes(file.log.content())
        try:
            with duckdb.connect(copy, read_only=True, config=SEALED) as connection:
                return _sheets(connection, file.name, side)
        except duckdb.Error as error:
            cause = str(error).split("\n")[0].replace(str(copy), file.name)
            raise refusal(file.name, None, say("inputs.damaged_database", cause=cause)) from error


def _sheets(connection: duckdb.DuckDBPyConnection, file: str, side: SideFile) -> list[Sheet]:
    found = {label: rest for label, *rest in connection.execute(_RELATIONS).fetchall()}
    if absent := [label for label in side.sheets if label not in found]:
        message = say("inputs.no_such_sheet", file=file, absent=absent, sheets=list(found))
        raise refusal(side.path(file), None, message)
    if not found:
        raise refusal(file, None, say("inputs.empty_database"))
    sheets, labels = [], side.sheets or list(found)
    for label in labels:
        schema, name, is_view = found[label]
        source = f"{file} [sheet {label}]" if len(labels) > 1 else file
        try:
            sheet = from_table(source, _rows(connection, f"{identifier(schema)}.{identifier(name)}", source))
        except (duckdb.Error, pa.ArrowException, OSError) as error:
            cause = str(error).split("\n")[0]
            message = say("inputs.unreadable_view", name=label, cause=cause, side=side.path(file))
            raise refusal(file, None, message) from error
        sheet.name, sheet.form, sheet.is_view = name, say("inputs.database_form"), is_view
        sheets.append(sheet)
    return sheets


def _rows(connection: duckdb.DuckDBPyConnection, relation: str, source: str) -> pa.Table:
    described = connection.sql(f"from {relation}")
    columns = [
        f"{name}::{kind if str(kind) in _FRACTIONS else 'varchar'} as {name}"
        for name, kind in zip(map(identifier, described.columns), described.types, strict=True)
    ]
    return fetch(connection, f"select {', '.join(columns)} from {relation}", source)
