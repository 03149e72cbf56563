"""The dbt-duckdb plugin that registers the SQL functions."""

import importlib
import pkgutil

from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection
from threadpoolctl import threadpool_limits

from idou.messages import sql_function
from python_udfs import sql_functions


def register_functions(connection: DuckDBPyConnection) -> None:
    sql_function.register(connection)
    for module in pkgutil.iter_modules(sql_functions.__path__):
        importlib.import_module(f"{sql_functions.__name__}.{module.name}").register(connection)


class Plugin(BasePlugin):
    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        register_functions(conn)
        # NumPy's idle threads would spin on the cores that DuckDB needs for the other models.
        threadpool_limits(1, "blas")
