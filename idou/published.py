"""Read the published file."""

import duckdb

from idou.errors import IdouError
from idou.messages import say
from idou.paths import Workspace


def open_published(workspace: Workspace) -> duckdb.DuckDBPyConnection:
    workspace.require_published()
    try:
        connection = duckdb.connect(
            workspace.published, read_only=True, config={"autoinstall_known_extensions": False}
        )
    except duckdb.Error as error:
        raise IdouError(say("workspace.cannot_open", file=workspace.published, cause=str(error))) from None
    # Or a misspelt table would be looked up among the caller's Python variables.
    connection.execute("set python_enable_replacements = false")
    return connection


def find_area(published: duckdb.DuckDBPyConnection, code_or_name: str) -> str:
    try:
        ((code,),) = published.execute("select find_area(?)", [code_or_name]).fetchall()
    except duckdb.InvalidInputException as error:
        # The macro speaks English to any client. It lists the codes of areas that share a name.
        codes = str(error).partition("Give a code: ")[2].removesuffix(".")
        raise IdouError(
            say("workspace.several_areas" if codes else "workspace.no_area", name=code_or_name, codes=codes)
        ) from None
    return str(code)
