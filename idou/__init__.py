"""A SQL-first warehouse for regional demography."""

from idou.errors import IdouError
from idou.notebook import build, connect

__all__ = ["IdouError", "__version__", "build", "connect"]
__version__ = "0.3.0"
