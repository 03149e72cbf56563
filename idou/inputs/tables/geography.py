"""Areas and how they lie."""

from idou.inputs import cells
from idou.inputs.schema import Column, Rule, Table, amount, area, label, year

TABLES = (
    Table(
        "areas",
        (
            Column("area", cells.text, required=True),
            label("name"),
            label("name_en"),
            label("level"),
            label("parent"),
            label("block"),
            amount("lat", cells.between(-90, 90)),
            amount("lon", cells.between(-180, 360)),
        ),
        rules=(Rule("(lat is null) != (lon is null)", "area", "has half a coordinate", "Give lat and lon."),),
    ),
    Table(
        "area_changes",
        (area("old_area"), area("new_area"), year(), amount("share", cells.between(0, 1))),
        additive=False,
    ),
    Table("distances", (area("origin"), area("destination"), amount("km", required=True))),
)
