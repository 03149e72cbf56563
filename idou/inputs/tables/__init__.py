"""Every input table. Each module here lists its subject's tables in `TABLES`."""

import importlib
import pkgutil

from idou.inputs.schema import Table

TABLES: dict[str, Table] = {
    table.name: table
    for module in pkgutil.iter_modules(__path__)
    for table in importlib.import_module(f"{__name__}.{module.name}").TABLES
}
