"""A scenario may name a built-in level in Japanese, unless the user's own areas have a level of that name."""

from duckdb import DuckDBPyConnection

from idou.inputs.queries import Queries
from idou.inputs.words.vocabulary import LEVELS

sql = Queries(__file__)


def translate_levels(connection: DuckDBPyConnection) -> None:
    for (written,) in sql.run(connection, "unknown"):
        if written in LEVELS:
            sql.run(connection, "rename", {"written": written, "level": LEVELS[written]})
