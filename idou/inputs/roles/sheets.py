"""A workbook with a sheet for each area, which nothing else names."""

from collections import defaultdict

from idou.inputs.formats.cube import Cube
from idou.inputs.spec.country import ALL_AREAS
from idou.inputs.spec.reading import Reading
from idou.inputs.spec.side_file import SideFile, file_of
from idou.messages import say


def name_by_sheets(cubes: list[Cube], side: SideFile, reading: Reading) -> None:
    """Tables of the whole country with the same labels and other figures cannot all be its."""
    wholes = [cube for cube in cubes if cube.sheet and cube.labels_of("area") == [(ALL_AREAS,)]]
    labels: defaultdict[str, set[object]] = defaultdict(set)
    for cube in wholes:
        labels[cube.sheet] |= {(axis.column, label) for axis in cube.axes for label in axis.labels}
        labels[cube.sheet].add(cube.constants.get("kind"))
    are_alike = len(labels) > 1 and len(set(map(frozenset, labels.values()))) == 1
    if not are_alike or wholes[-1].values in [cube.values for cube in wholes[:-1]]:
        return
    for cube in wholes:
        cube.labels_of("area")[0] = (cube.sheet.strip(),)
    reading.gazetteer.levels.pop(ALL_AREAS, None)
    file = file_of(wholes[0].source)
    message = say("inputs.areas_assumed.sheets", source=file, labels=list(labels), side=side.path(file))
    reading.warn(file, message)
