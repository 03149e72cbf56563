-- name: changes
select old_area, new_area, year, coalesce(share, 1), source_file, source_line
from raw.area_changes
order by source_file, source_line
