-- name: gather
-- The month 0 is the whole year, so that every key can be joined on.
create temp table facts as
select * replace (
    coalesce(month, 0) as month,
    coalesce(nationality, if(year <= $citizens_until, 'citizen', 'total')) as nationality
)
from cells
-- A cell with no value is as good as no row. But an absent flow is zero, and a hidden count is worth a note.
qualify value is not null or lower(cell) = 'x'
    or origin != '' and count(value) over (partition by year, month, nationality, sex, age) > 0

-- name: without_year
select 1 from facts where year is null limit 1

-- name: open_ages
with marked as (
    select source_line, measure, sex, min(try_cast(regexp_extract(age, '^\d+') as integer)) as first_age
    from cells where cell = ?
    group by all having bool_or(age like '%+')
)
update facts set age = split_part(age, '-', 1) || '+'
from marked
where (facts.source_line, facts.measure, facts.sex) = (marked.source_line, marked.measure, marked.sex)
    and try_cast(split_part(age, '-', 2) as integer) = first_age - 1

-- name: drop_ages
delete from facts where year = ? and age != 'total'

-- name: assortments
create temp table assortments as
select measure, area, origin, destination, year, month, nationality, sex,
    string_agg(distinct age, ' ' order by age) as assortment
from facts where age not in ('total', 'unknown') group by all;

select distinct assortment from assortments

-- name: keep_chosen
create or replace temp table facts as
select facts.*
from facts
left join assortments using (measure, area, origin, destination, year, month, nationality, sex)
left join (select unnest(?::varchar[]) as assortment, unnest(?::varchar[][]) as chosen) using (assortment)
where age in ('total', 'unknown') or list_contains(chosen, age)

-- name: negative
select value, source_line from facts where value < 0 and measure != 'net_migrants'

-- name: result
select area, origin, destination, year, nullif(month, 0) as month, nationality, sex, age, measure, value, source_line
from facts
where measure != 'population' or month in (0, coalesce($month::integer, month))
order by source_line, area, origin, destination, year, month, nationality, sex, age
