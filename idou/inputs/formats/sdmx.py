"""SDMX-CSV, in which a row may be an order to delete an observation."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from idou.inputs.formats.sheet import Sheet, encode


def without_deletions(sheet: Sheet) -> Sheet:
    """A row whose ACTION is D goes, with the earlier rows that it names. Its blanks stand for any label."""
    header = [column[0].as_py() for column in sheet.columns] if len(sheet) else []
    if not (header and header[0].startswith("STRUCTURE") and "ACTION" in header):
        return sheet
    action = header.index("ACTION")
    is_gone = np.array(pc.is_in(sheet.columns[action], pa.array(["D", "Delete"])), dtype=bool)
    end = next((place for place, name in enumerate(header) if name.startswith("OBS_VALUE")), len(header))
    keys = [encode(column) for column in sheet.columns[action + 1 : end]] if is_gone.any() else []
    for row in np.flatnonzero(is_gone):
        named = [
            indices[:row] == indices[row] for cells, indices in keys if cells[indices[row]] not in ("", "~")
        ]
        is_gone[1:row] |= np.all(named, axis=0)[1:] if named else True
    return sheet.select(~is_gone) if is_gone.any() else sheet
