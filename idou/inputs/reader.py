"""Read one file, whatever its layout."""

from idou.inputs.batch import Reading
from idou.inputs.files import DataFile, open_sheet
from idou.inputs.problems import InputError
from idou.inputs.tidy import read_tidy


def read_file(file: DataFile) -> Reading:
    try:
        return read_tidy(file.name, open_sheet(file))
    except InputError as error:
        return Reading(problems=error.problems)
