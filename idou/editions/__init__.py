"""Editions: published files that are kept under a name, and what has changed since one."""
