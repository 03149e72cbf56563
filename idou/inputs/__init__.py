"""From the files in `data/` to checked, typed tables in the `raw` schema."""
