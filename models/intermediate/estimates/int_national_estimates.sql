-- The nation by age: each cohort's census count or births, plus its changes since.
{% set chain = 'area, nationality, sex, base_year' %}

with years as (
    select * from {{ ref('int_estimate_age_chains') }}
    where is_nation
),

entries as (
    select
        {{ chain }},
        base_year - least(census_age, 0) as since,
        census_age,
        persons
    from {{ ref('int_estimate_cohorts') }}
    where area = {{ nation() }}
    union all
    select
        {{ chain }},
        year as since,
        age_from - (year - base_year) as census_age,
        change as persons
    from {{ ref('int_estimate_age_changes') }}
    where area = {{ nation() }}
    union all
    select
        {{ chain }},
        year as since,
        generate_subscripts(age_changes, 1) - 1 - (year - base_year) as census_age,
        unnest(age_changes) as persons
    from {{ ref('int_borrowed_ages') }}
    where area = {{ nation() }}
),

aged as (
    select
        {{ chain }},
        base_kind,
        year,
        total,
        least(census_age + year - base_year, open_age) // width * width as age_from,
        if(age_from = open_age, null, age_from + width - 1) as age_to,
        -- A borrowed share of a death may fall on a cohort that has already left.
        if(bool_or(is_borrowed) and sum(persons) > -1, greatest(sum(persons), 0), sum(persons)) as persons
    from years
    inner join entries using ({{ chain }})
    where since <= year
    group by all
),

-- Terms that have no ages are spread over all of them. Otherwise the factor is 1.
scaled as (
    select
        * exclude (total, persons),
        round(persons * coalesce({{ ratio('total', 'sum(persons) over (partition by ' ~ chain ~ ', year)') }}, 0), 9)
            as population
    from aged
),

running as (
    select
        *,
        sum(population) over (partition by {{ chain }}, year order by age_from) - population as younger
    from scaled
)

select
    * exclude (younger),
    if({{ setting('estimates_whole_persons') }}, {{ whole_persons('younger', 'population') }}, null) as whole_persons
from running
