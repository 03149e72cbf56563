-- name: add_parts
-- With a part missing, the sum is not known.
create or replace temp table facts as
select * exclude (value, cell, source_line), sum(value) as value, min(cell) as cell, min(source_line) as source_line
from facts
group by all
having count(value) = ?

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

-- name: sums
select
    list_position($1, if(origin = '', area, origin)) - 1 as area,
    dense_rank() over (order by measure, year, month, nationality, sex) - 1 as key,
    value
from (
    select area, origin, measure, year, month, nationality, sex, sum(value) as value
    from facts
    where value is not null and list_contains($1, if(origin = '', area, origin))
    group by all
)
