-- Rates weighted by standard populations drawn from the series itself (the paper's I, II and III).
{% set series = 'scope, level, basis, interval_years, nationality' %}

with schedules as (
    select * from {{ ref('int_age_schedules') }}
    where is_complete
),

-- Comparison needs one set of age groups for all of a series' areas, years and sexes.
shared_ages as (
    select
        {{ series }},
        age_from as group_from,
        lead(age_from, 1, 999) over (partition by {{ series }} order by age_from) as group_end
    from (
        select
            {{ series }},
            age_from
        from schedules
        group by {{ series }}, age_from
        qualify count(*) = max(count(*)) over (partition by {{ series }})
    )
),

rates as (
    select
        {{ series }},
        area,
        year,
        sex,
        group_from,
        {{ ratio('sum(migrants)', 'sum(population)') }} as rate,
        sum(population) as population
    from schedules
    inner join shared_ages using ({{ series }})
    where age_from >= group_from and age_from < group_end
    group by all
),

standards as (
    select
        *,
        sum(population) over (partition by {{ series }}, sex, group_from, year) as all_areas,
        sum(population) over (partition by {{ series }}, sex, group_from) as all_areas_pooled,
        arg_min(population, year) over own as first_year,
        arg_max(population, year) over own as last_year,
        sum(population) over own as pooled_years
    from rates
    window own as (partition by {{ series }}, sex, group_from, area)
),

{% set names = ['all_areas', 'all_areas_pooled', 'first_year', 'last_year', 'pooled_years'] %}

weighted as (
    select
        {{ series }},
        area,
        year,
        sex,
        {{ names }} as standards,
        [
            {% for name in names %}
                {{ strict_sum('if(' ~ name ~ ' = 0, 0, rate * ' ~ name ~ ')') }},
            {% endfor %}
        ] as expected,
        [sum({{ names | join('), sum(') }})] as populations
    from standards
    group by all
)

select
    * exclude (standards, expected, populations),
    unnest(standards) as standard,
    unnest(expected) as expected_migrants,
    unnest(populations) as standard_population,
    true as is_by_sex
from weighted
