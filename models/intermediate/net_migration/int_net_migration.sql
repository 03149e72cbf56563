{{ config(materialized='view') }}

-- Every source's cohorts, with the closed population: those who would be there had nobody moved.
{% set columns = period_keys() ~ ', age_from, last_age, start_population, end_population' %}

with residuals as (
    select
        {{ columns }},
        survival_ratio,
        survival_from,
        'life_table' as survival_source
    from {{ ref('int_life_table_survival') }}
    union all by name
    select
        {{ columns }},
        survival_ratio,
        survival_from,
        'census' as survival_source
    from {{ ref('int_census_survival') }}
    union all by name
    select
        {{ columns }},
        survival_ratio,
        survival_from,
        survival_source
    from {{ ref('int_published_cohorts') }}
    where survival_source = 'published_survival'
),

counts as (
    select * from {{ ref('int_counted_net_migrants') }}
    where by_age
),

parts as (
    select
        * exclude (by_age),
        0 as start_population,
        0 as end_population
    from counts
    union all by name
    select
        pair,
        survival_source,
        age_from,
        nullif(last_age, 999) as age_to,
        0 as net_migrants,
        start_population,
        end_population
    from {{ ref('int_cohorts') }}
    inner join (
        select distinct
            pair,
            survival_source
        from counts
    ) using (pair)
),

counted as (
    select
        *,
        coalesce(age_to, 999) as last_age
    from ({{ sum_schedules('parts', 'pair, survival_source', whole=2,
        measures=['net_migrants', 'start_population', 'end_population']) }})
    inner join {{ ref('int_census_pairs') }} using (pair)
    semi join {{ ref('int_cohorts') }} using (pair)
    qualify bool_or(age_from = years) over (partition by pair, survival_source)
),

not_residuals as (
    select
        {{ columns }},
        survival_source,
        net_migrants
    from counted
    union all by name
    select
        {{ columns }},
        survival_source,
        coalesce(
            rate_on_start_population * start_population,
            end_population - {{ ratio('end_population', '1 + rate_on_closed_population') }}
        ) as net_migrants,
        rate_on_start_population as published_start_rate,
        rate_on_closed_population as published_closed_rate
    from {{ ref('int_published_cohorts') }}
    where survival_source = 'published_rates'
)

select
    *,
    {{ closed_population() }} as closed_population,
    end_population - closed_population as net_migrants
from residuals
where age_from >= end_year - start_year or start_population is not null
union all by name
select
    *,
    if(end_population >= net_migrants, end_population - net_migrants, null) as closed_population
from not_residuals
