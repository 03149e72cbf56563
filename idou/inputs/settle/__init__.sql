-- name: broken
select source_file, value, min(source_line), count(*)
from (select source_file, source_line, {column} as value, {condition} as is_broken from raw.{table})
where is_broken
group by all
