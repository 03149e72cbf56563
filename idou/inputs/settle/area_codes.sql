-- name: listed
select {fields} from raw.areas

-- name: mentions
select {column}, source_file, min(source_line) as line, count(*)
from raw.{table}
where {column} is not null
group by all
order by source_file, line, {column}

-- name: respell
delete from raw.{table} using spellings where source_file = source and {column} = written and code is null;

update raw.{table} set {column} = code from spellings where source_file = source and {column} = written

-- name: replace_areas
delete from raw.areas;
insert into raw.areas by name select * from settled
