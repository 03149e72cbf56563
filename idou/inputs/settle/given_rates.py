"""The gaps and misfits in each named set of given rates."""

import json

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Problem
from idou.inputs.queries import Queries
from idou.messages import Message

sql = Queries(__file__)


def given_rate_problems(connection: DuckDBPyConnection) -> list[Problem]:
    if sql.run(connection, "rate_sets") == [(0,)]:
        return []
    return [
        Problem(file, line, Message(code, json.loads(values)))
        for file, line, code, values in sql.run(connection, "rates")
    ]
