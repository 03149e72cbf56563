"""A SQL-first warehouse for regional demography."""
