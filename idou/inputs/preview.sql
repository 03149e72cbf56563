-- name: tables
select input_table from raw.files where file = ?

-- name: first
select {columns} from raw.{table}
where source_file = $file or starts_with(source_file, $file || ' [')
order by source_file, source_line, {columns}
limit $rows

-- name: total
with recursive own as (
    from raw.{table}
    where (source_file = $file or starts_with(source_file, $file || ' [')) and {value} is not null
    qualify year = max(year) over ()
),

-- The areas that lie in one that the file also has.
inner_areas as (
    select area from raw.areas where parent in (select {area} from own)
    union
    select areas.area from raw.areas join inner_areas on areas.parent = inner_areas.area
),

splits as (
    select year, {ends}, sum({value}) as people from own
    where {area} not in (from inner_areas)
    group by year, {ends}, {splits}
)

select year, sum(people) from (select year, arg_max(people, abs(people)) as people from splits group by year, {ends})
group by year
