-- An open age group ends at 999 here.

-- name: schedules
with spans as not materialized (
    select
        hash({other_keys}) as bucket,
        least(greatest({age}_from, 0), 126)::uhugeint as lowest,
        least(greatest(coalesce({age}_to, 999), {age}_from, 0), 126)::uhugeint + 1::uhugeint as beyond,
        *,
        rowid as row_id
    from raw.{table}
    where {age}_from is not null
),

-- A bit for each year of age rules out nearly every schedule, and spares sorting it.
suspects as (
    select bucket from spans
    group by bucket
    having sum((beyond - lowest)::integer) > bit_count(bit_or((1::uhugeint << beyond) - (1::uhugeint << lowest))::hugeint)
),

age_groups as (
    select
        dense_rank() over (order by {other_keys}) as schedule,
        row_id, {age} as label, {age}_from as first_age, coalesce({age}_to, 999) as last_age,
        priority, source_file, source_line, [{values}] as counts
    from spans
    semi join suspects using (bucket)
),

overlapping as (
    select schedule from age_groups
    qualify lead(first_age) over (partition by schedule order by first_age, last_age) <= last_age
)

select * from age_groups where schedule in (select schedule from overlapping) order by schedule

-- name: drop
delete from raw.{table} where rowid in (select row_id from dropped)

-- name: flow_spans
select distinct age_from, coalesce(age_to, 999) from raw.flows where age_from is not null order by all

-- name: flow_overlaps
with age_groups as (
    select
        (areas.level, year, basis, interval_years, nationality = 'total') as matrix,
        age, age_from, coalesce(age_to, 999) as last_age,
        min(source_file) as file, arg_min(source_line, (source_file, source_line)) as line
    from raw.flows
    join (select area as origin, level from raw.areas) as areas using (origin)
    where age_from is not null
    group by all
)

select a.file, a.line, a.age, b.file, b.line, b.age
from age_groups as a
join age_groups as b on a.matrix is not distinct from b.matrix
where (b.age_from, b.last_age) < (a.age_from, a.last_age) and a.age_from <= b.last_age
