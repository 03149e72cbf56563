"""A SQL-first warehouse for regional demography."""

__version__ = "0.1.0"
