"""The manual lists every input table, column and side-file key."""

import re
from dataclasses import fields

from idou.inputs.side_file import SideFile
from idou.inputs.tables import TABLES
from tests.support import PROJECT

PAGE = (PROJECT / "docs" / "inputs.md").read_text(encoding="utf-8")


def test_every_table_is_listed_with_its_columns():
    section = PAGE.split("| Table | Columns | Holds |")[1].split("\n\n")[0]
    listed = {
        name: set(re.findall(r"\w+", columns))
        for name, columns in re.findall(r"\| `(\w+)` \|(.*?)\|", section)
    }
    assert listed == {name: {column.name for column in table.columns} for name, table in TABLES.items()}


def test_every_key_of_the_side_file_is_listed():
    section = PAGE.split("## The side file")[1].split("\n## ")[0]
    assert set(re.findall(r"^\| `(\w+)`", section, re.M)) == {key.name for key in fields(SideFile)} - {"name"}
