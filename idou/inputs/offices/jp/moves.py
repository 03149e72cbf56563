"""Moves and flows from tables that list areas together with the areas within them."""

import re

import pyarrow as pa
from duckdb import DuckDBPyConnection

from idou.inputs.offices.jp import codes
from idou.inputs.queries import Queries
from idou.inputs.spec.office import ENDS, Survey

sql = Queries(__file__)
BETWEEN_MUNICIPALITIES = "他の?市区町村"


def untangle(connection: DuckDBPyConnection, survey: Survey, words: str) -> None:
    areas = [area for (area,) in sql.run(connection, "areas")]
    levels = [codes.level_of(area) for area in areas]
    is_designated = [area in codes.DESIGNATED_CITIES for area in areas]
    texts = {"place": areas, "level": levels, "parent": list(map(codes.parent_of, areas))}
    places = pa.table({name: pa.array(cells, pa.string()) for name, cells in texts.items()})
    connection.register("places", places.append_column("is_designated", pa.array(is_designated, pa.bool_())))
    if connection.execute("select 1 from facts where origin != '' limit 1").fetchall():
        for end in ENDS:
            sql.run(connection, "drop_large_cities", end=end)
        sql.run(connection, "pairs_of_one_level", {"events": survey.constants.get("basis") != "transition"})
        return
    has_towns = ("municipality", False) in zip(levels, is_designated, strict=True)
    of_cities = has_towns or survey.is_register or bool(re.search(BETWEEN_MUNICIPALITIES, words))
    # The compilations take a prefecture's moves from the table of prefectures.
    sql.run(
        connection, "summed", {"cities": of_cities, "prefectures": of_cities and not survey.is_compilation}
    )
    sql.run(connection, "keep_net")
