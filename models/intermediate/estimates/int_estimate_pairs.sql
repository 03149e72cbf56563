-- The two counts by age from which the years after a census take their net migration rates: that census and the one
-- before, else two of the register's counts, five to ten years apart and nearest to those years.
{% set census = 'area, nationality, sex, base_year' %}

with censuses as (
    select * rename (year as base_year) from {{ ref('int_estimate_bases') }}
),

registers as (
    select
        area,
        nationality,
        sex,
        year,
        sum(population) as everyone
    from {{ ref('int_population') }}
    where kind = 'register' and by_age
    group by all
    having bool_and(population is not null) and max(age_to - age_from) < 5
),

register_pairs as (
    select
        area,
        nationality,
        sex,
        earlier.year as earlier_year,
        later.year as later_year
    from registers as earlier
    inner join registers as later using (area, nationality, sex)
    where
        later.year - earlier.year between 5 and 10
        and {{ ratio('later.everyone', 'earlier.everyone') }} between 0.5 and 2
)

select
    {{ census }},
    kind,
    earlier_year,
    base_year as later_year
from censuses
where earlier_year is not null
union all
select
    {{ census }},
    'register' as kind,
    register_pairs.earlier_year,
    register_pairs.later_year
from censuses
inner join register_pairs using (area, nationality, sex)
where censuses.earlier_year is null and abs(register_pairs.earlier_year - base_year) <= 10
qualify row_number() over (
    partition by {{ census }}
    order by later_year - register_pairs.earlier_year, abs(register_pairs.earlier_year - base_year), later_year
) = 1
