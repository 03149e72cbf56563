"""Areas and the distances between districts."""

QUERIES = {
    "areas_synthetic": "select area, name, level, parent, lat, lon from areas order by area",
    "distances_synthetic": "select origin, destination, km from distances order by origin, destination",
}
