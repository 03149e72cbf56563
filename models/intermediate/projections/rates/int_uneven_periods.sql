-- Both counts of each period that is not five years long, as lists by single age up to the open one.
{% set keys = 'open_age, area, year, sex, years, is_later' %}

with ends as (
    select
        open_age,
        area,
        year,
        year - earlier_year as years,
        unnest([false, true]) as is_later,
        unnest([earlier_year, year]) as count_year,
        unnest([earlier_kind, kind]) as kind
    from {{ ref('int_rate_counts') }}
    where has_period and year - earlier_year != 5
),

groups as (
    select
        {{ keys }},
        least(age_from, open_age) as age_from,
        max(if(age_from < open_age, age_to, null)) as age_to,
        sum(population) as population
    from ends
    inner join (select * rename (year as count_year) from {{ ref('int_population') }}) using (area, count_year, kind)
    where by_age and nationality = 'total' and sex != 'total'
    group by {{ keys }}, least(age_from, open_age)
)

select
    open_age,
    area,
    year,
    sex,
    years,
    list(persons order by age) filter (where not is_later) as earlier,
    list(persons order by age) filter (where is_later) as later
from ({{ graduated('groups', keys) }})
group by all
having len(earlier) = open_age + 1 and len(later) = open_age + 1
