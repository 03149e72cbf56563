-- The counts that add up over areas, in one table. Moves in and out do not: an area's own leave out those inside it.
{{ config(materialized='view') }}

with change as (
    unpivot {{ ref('int_recorded_change') }}
    on births, deaths, net_migrants, entries, exits into name measure value value
),

events as (
    select * from {{ ref('int_completed_counts') }}
    semi join {{ ref('int_given_counts') }} using (input, area, year)
    where input != 'population' and by_age
),

-- An area that lacks a few ages has no total. The deaths or births that it does have must still be in a sum.
of_known_ages as (
    select
        input as measure,
        area,
        year,
        nationality,
        sex,
        sum(value) as value
    from events
    group by input, area, year, nationality, sex
    -- A table of only a few ages, in all its areas, is no count of everyone.
    qualify
        count(value) between 1 and count(*) - 1
        and sum(2 * count(value) - count(*)) over (partition by input, year, nationality, sex) > 0
),

of_both_sexes as (
    select
        measure,
        area,
        year,
        nationality,
        'total' as sex,
        sum(value) as value
    from (
        select * from of_known_ages
        anti join change using (measure, area, year, nationality, sex)
        union all by name
        select * from change
        semi join of_known_ages using (measure, area, year, nationality)
    )
    where sex != 'total'
    group by measure, area, year, nationality
    having count(*) = 2
),

recorded as (
    select * from change
    union all by name
    select * from (
        select * from of_both_sexes
        union all
        select * from of_known_ages
        anti join of_both_sexes using (measure, area, year, nationality, sex)
    )
    anti join change using (measure, area, year, nationality, sex)
)

select
    'population' as measure,
    area,
    year,
    kind,
    nationality,
    sex,
    by_age,
    age_from,
    age_to,
    population as value
from {{ ref('int_population') }}
union all
select
    measure,
    area,
    year,
    'recorded' as kind,
    nationality,
    sex,
    false as by_age,
    0 as age_from,
    null as age_to,
    value
from recorded
