"""Areas, a merger, and the distances between districts."""

QUERIES = {
    "areas_synthetic": """
        select
            area, name, level, parent, lat, lon,
            case when level = 'district' then if(lon < -130.1, 'west', 'east') end as block
        from areas order by area
    """,
    "area_changes_synthetic": """
        select area_at_the_time(area, year, is_inland) as old_area, area as new_area, year
        from (select distinct area, year from population), (values (true), (false)) as parishes (is_inland)
        where old_area != new_area
        order by old_area
    """,
    "distances_synthetic": "select origin, destination, km from distances order by origin, destination",
}
