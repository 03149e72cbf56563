"""Read the published file."""

import duckdb

from idou.errors import IdouError
from idou.paths import Workspace


def open_published(workspace: Workspace) -> duckdb.DuckDBPyConnection:
    if not workspace.published.is_file():
        raise IdouError(f"There is no {workspace.published} yet. Make it with: idou build {workspace.root}")
    try:
        connection = duckdb.connect(
            workspace.published, read_only=True, config={"autoinstall_known_extensions": False}
        )
    except duckdb.Error as error:
        raise IdouError(
            f"{workspace.published} cannot be opened: {error}\n"
            "Close any program that has it open for writing, or build it again."
        ) from None
    # Or a misspelt table would be looked up among the caller's Python variables.
    connection.execute("set python_enable_replacements = false")
    return connection


def find_area(published: duckdb.DuckDBPyConnection, code_or_name: str) -> str:
    try:
        ((code,),) = published.execute("select find_area(?)", [code_or_name]).fetchall()
    except duckdb.InvalidInputException as error:
        raise IdouError(str(error).removeprefix("Invalid Input Error: ")) from None
    return str(code)
