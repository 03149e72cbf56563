"""The second step of reading a table: what each axis is, and what each label says.

columns.py   a block's columns, and which have the figures
stubs.py     the dates that a yearbook writes for the eye
towns.py     what a municipality's own sheet leaves unsaid
names.py     the input tables that its headers name
sides.py     the columns as a cube
axes.py      each axis's role, by the traits.py of its labels and then by its name; places.py finds the areas
labels.py    what each label says: meanings.py reads a publisher's, and cells.py an input column's
around.py    what the title and the names say of every cell
subject.py   what is counted, and in which unit
counting.py  on which day, and how
areas.py     each area's code; nesting.py finds those that contain others, and districts.py a town's
beside.py    the households and the social change that stand beside the subject
lacking.py   the required columns that nothing gives
dashes.py    whether the sums show that a dash is nobody
keys.py      all of that as an axis for each input column
sheets.py    the areas that only the sheets' names give

Whatever cannot be settled is a problem that `idou check` can put as a question. All are found before any is
raised.
"""

from dataclasses import replace

from idou.inputs.formats.cube import Cube
from idou.inputs.problems import InputError, NoTableError, Problem
from idou.inputs.roles.areas import with_areas
from idou.inputs.roles.around import said_around
from idou.inputs.roles.axes import with_roles
from idou.inputs.roles.columns import Column, columns_of
from idou.inputs.roles.counting import set_day_and_kind
from idou.inputs.roles.dashes import dash_is_zero
from idou.inputs.roles.keys import keyed
from idou.inputs.roles.labels import with_meanings
from idou.inputs.roles.lacking import check_columns
from idou.inputs.roles.names import named_tables, table_named
from idou.inputs.roles.sides import with_axes
from idou.inputs.roles.stubs import with_plain_stubs
from idou.inputs.roles.subject import with_subject
from idou.inputs.roles.towns import in_town
from idou.inputs.shape.block import Block
from idou.inputs.spec.knowledge import Knowledge
from idou.inputs.spec.reading import Reading
from idou.inputs.words.text import IDEOGRAPH


def cube_of(block: Block, cube: Cube, known: Knowledge, reading: Reading) -> Cube:
    """`cube` has all that stands around the block, and gets its axes."""
    block = _without_types(block, known)
    columns = _columns(block, cube, known, reading)
    known.tables = named_tables(columns, block, cube, said_around(cube, known), known)
    keys = {column.key for column in columns}
    if [table.name for table in known.tables] == ["areas"] and "name" not in keys and keys & {"code", "area"}:
        # In a list of areas, the name beside a code is also a value.
        columns += [
            replace(each.renamed("name"), key="name") for each in columns if each.key == "name of area"
        ]
    if not known.tables and known.publisher and not known.is_published:
        # Its headers are not the user's own, so it is read as a download, of its publisher if that is known.
        known.terms = known.publisher
        if known.publisher.columns != known.side.columns:
            columns = _columns(block, cube, known, reading)
    return with_axes(cube, columns, block, known, reading)


def _columns(block: Block, cube: Cube, known: Knowledge, reading: Reading) -> list[Column]:
    return in_town(with_plain_stubs(columns_of(block, known), cube.title, known), cube, known, reading)


def _without_types(block: Block, known: Knowledge) -> Block:
    """Open data may have rows of types under its header."""
    is_types = [row[0].startswith("#") and known.office.role_of(row[0]) for row in block.header]
    kept = [number for number, each in enumerate(is_types) if number == 0 or not each]
    return replace(block, header=[block.header[n] for n in kept], lines=[block.lines[n] for n in kept])


def keyed_cubes(cube: Cube, known: Knowledge, reading: Reading) -> list[Cube]:
    """Every axis of these is an input column, or says what is counted or in which unit."""
    problems: list[Problem] = []
    before = len(reading.notes)
    cube = with_roles(replace(cube, labels=[*cube.first_labels(), *cube.headers]), known, reading)
    cube = replace(cube, constants=said_around(cube, known))
    cube = with_meanings(cube, known, reading, problems)
    cube = with_subject(cube, known, reading, problems)
    set_day_and_kind(cube, known, reading, problems)
    cube = with_areas(cube, known, reading)
    check_columns(cube, known, reading, problems)
    if problems:
        del reading.notes[before:]
        # Nothing shows that the table is meant for idou, unless its name or its headers do.
        is_meant = known.tables or (table_named(cube, known) and not known.side.table)
        is_unsure = any(problem.message.code.startswith("inputs.unknown_axis") for problem in problems)
        raise (InputError if is_meant and not is_unsure else NoTableError)(problems)
    cube.dash_is_zero = cube.dash_is_zero or (known.terms.dash is None and dash_is_zero(cube, reading))
    reading.gazetteer.is_in_ideographs |= bool(
        IDEOGRAPH.search("".join([cube.source, cube.title, *cube.labels]))
    )
    reading.gazetteer.country = known.country.key or reading.gazetteer.country
    return keyed(cube, known, reading)
