"""The templates, the manual and the catalogue follow the declaration of the input tables."""

import re

from idou.commands.init import init
from idou.inputs.formats.delimited import DELIMITERS
from idou.inputs.offices import COUNTRIES
from idou.inputs.prospects import SUBJECTS
from idou.inputs.spec.side_file import SideFile
from idou.inputs.spec.tables import TABLES
from idou.messages.catalogue import texts
from tests.support import PROJECT

PAGE = (PROJECT / "docs" / "inputs.md").read_text(encoding="utf-8")


def test_the_manual_has_every_table_with_its_required_and_optional_columns():
    section = PAGE.split("| Table | Columns | Holds |")[1].split("\n\n")[0]
    listed = {
        name: {
            column: column in re.findall(r"\w+", cell.split("[")[0]) for column in re.findall(r"\w+", cell)
        }
        for name, cell in re.findall(r"\| `(\w+)` \|(.*?)\|", section)
    }
    assert listed == {name: {c.name: c.required for c in table.columns} for name, table in TABLES.items()}


def test_every_template_loads_as_its_table(tmp_path, rows):
    init(tmp_path / "new")
    files = {path.name: path for path in (tmp_path / "new" / "data").iterdir()}
    assert rows(files, "select file, input_table from raw.files") == sorted((f"{t}.csv", t) for t in TABLES)


def test_every_key_of_the_side_file_is_listed():
    section = PAGE.split("## The side file")[1].split("\n## ")[0]
    assert set(re.findall(r"^\| `(\w+)`", section, re.M)) == set(SideFile.model_fields)


def test_the_codes_that_are_made_from_declarations_have_words():
    codes = {f"inputs.rule.{code.split('/')[0]}" for table in TABLES.values() for code in table.rules}
    codes |= {f"check.{part}.{subject}" for subject in SUBJECTS for part in ("subject", "needs")}
    codes |= {*DELIMITERS.values(), *(f"inputs.{country.name}_assumed" for country in COUNTRIES)}
    assert codes - set(texts("en")) == set()
