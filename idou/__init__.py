"""A SQL-first warehouse for regional demography."""

from importlib import import_module
from typing import TYPE_CHECKING

from idou.errors import IdouError

if TYPE_CHECKING:
    from idou.notebook import build, connect

__all__ = ["IdouError", "__version__", "build", "connect"]
__version__ = "0.3.0"


def __getattr__(name: str) -> object:
    """Imported before `python -m idou` has started, DuckDB would draw progress bars, as at a prompt."""
    if name in ("build", "connect"):
        return getattr(import_module("idou.notebook"), name)
    raise AttributeError(f"module 'idou' has no attribute {name!r}")
