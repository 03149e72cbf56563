-- name: gather
-- The month 0 is the whole year, so that every key can be joined on.
create temp table facts as
select * replace (
    coalesce(month, 0) as month,
    coalesce(nationality, if(year <= $citizens_until, 'citizen', 'total')) as nationality
)
from cells
-- Households are read whole: those of citizens, or by their heads' ages, are a part.
where measure != 'households' or coalesce(nationality, 'total') = 'total' and sex = 'total' and age = 'total'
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

-- name: place_open_group
-- Eurostat's open-ended class starts after the oldest age that the area and year have. Until here it is 130+.
create or replace temp table facts as
with oldest as (
    select *, max(try_cast(regexp_extract(age, '\d+$') as integer)) over (
        partition by measure, area, origin, destination, year, month, nationality, sex
    ) as oldest_age
    from facts
)

select * exclude (oldest_age) replace (if(age = '130+', (oldest_age + 1) || '+', age) as age)
from oldest
where age != '130+' or oldest_age is not null

-- name: open_last_age
-- A last age with far more people than the age before it has all the older ones too, as F90 has.
with by_age as (
    select try_cast(age as integer) as single_age, sum(value) as people
    from facts
    where single_age is not null and not exists (select 1 from facts where age like '%+')
    group by all
),

last_age as (
    select single_age
    from by_age
    qualify single_age = max(single_age) over () and single_age >= 75
        and people > 1.5 * lag(people) over (order by single_age)
)

update facts set age = age || '+'
where try_cast(age as integer) in (select single_age from last_age)
returning age

-- name: negative
select value, source_line from facts where value < 0 and measure not in ('net_migrants', 'social_change')

-- name: result
select area, origin, destination, year, nullif(month, 0) as month, nationality, sex, age, measure, value, source_line
from facts
where (measure not in ('population', 'households') or month in (0, coalesce($month::integer, month)))
    -- Foreign residents are those at the year's end.
    and (measure != 'foreign_residents' or month in (0, 12))
order by source_line, area, origin, destination, year, month, nationality, sex, age
