"""The faults of scenarios and given rates that the files alone show. The build finds the rest."""

import json

from duckdb import DuckDBPyConnection

from idou.inputs.problems import Problem
from idou.inputs.queries import Queries
from idou.messages import Message, say

sql = Queries(__file__)


def scenario_problems(connection: DuckDBPyConnection) -> list[Problem]:
    """A scenario is held against its rates only once those are whole."""
    return _found(connection, "rates") or _found(connection, "scenarios") + _found(connection, "assumptions")


def _found(connection: DuckDBPyConnection, check: str) -> list[Problem]:
    return [
        Problem(file, line, Message(code, {name: _filled(each) for name, each in json.loads(values).items()}))
        for file, line, code, values in sql.run(connection, check, rate_sets=sql("rate_sets"))
    ]


def _filled(value: object) -> object:
    return [say("scenarios.no_choices")] if value == [] else value
