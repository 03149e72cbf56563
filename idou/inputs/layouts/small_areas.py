"""The census's small areas (町丁・字等), as e-Stat's map service gives them."""

from collections import defaultdict

import numpy as np

from idou.inputs.formats.cube import Axis, Cube, Label
from idou.inputs.formats.sheet import Sheet
from idou.inputs.layouts.blocks import body_under
from idou.inputs.spec.country import Country
from idou.inputs.spec.office import Layout, Office

KEYS = ("KEY_CODE", "CITYNAME", "NAME", "HTKSAKI")
# A code is its municipality's five digits, with four more for a district and two more within that.
MUNICIPALITY = 5


def small_area_download(sheet: Sheet, layout: Layout, _office: Office, _country: Country) -> list[Cube]:
    """A row of item codes, and under it a row of labels."""
    if len(sheet) < 3 or not set(KEYS) <= set(sheet.head[0]):
        return []
    items, labels = sheet.head[:2]
    body = body_under(sheet, 0, 2, label_columns=1)
    places = list(zip(*(body.columns[items.index(key)].to_pylist() for key in KEYS), strict=True))
    # The people of a place too small to publish are counted in another, whose name must say so.
    # Where that is the district that it lies in, the district is not divided at all.
    guests, undivided = defaultdict(list), set()
    for code, _, name, host in (place for place in places if place[-1]):
        if code[MUNICIPALITY:].startswith(host):
            undivided.add(code[:MUNICIPALITY] + host)
        else:
            guests[code[:MUNICIPALITY] + host].append(name or code)
    is_shown = np.array([not host and code[:-2] not in undivided for code, *_, host in places], dtype=bool)
    areas: list[Label] = [
        (code, city, f"{name}（{'、'.join(guests[code])}を含む）" if code in guests else name or code)
        for code, city, name, _ in places
    ]
    down = Axis.of_labels("", areas, role="area")
    columns = [column for column, label in enumerate(labels) if label]
    across = Axis.of_labels("", [(labels[column],) for column in columns])
    cube = Cube(sheet.source, layout.name, [down], [across], [body.columns[c] for c in columns], body.lines)
    return [cube.select(is_shown)]
