-- Every source's cohorts, with the closed population: those who would be there had nobody moved.
{% set columns = period_keys() ~ ', age_from, last_age, start_population, end_population' %}

with residuals as (
    {% for model in ['int_life_table_survival', 'int_relative_survival', 'int_published_cohorts'] %}
        select
            {{ columns }},
            survival_ratio,
            survival_from,
            survival_source
        from {{ ref(model) }}
        where survival_source != 'published_rates'
        {{ 'union all' if not loop.last }}
    {% endfor %}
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
),

cohorts as (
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
)

select
    * exclude (net_migrants, published_start_rate, published_closed_rate),
    end_year - start_year as years,
    -- Nobody in the whole country at the first census leaves survival relative to it undefined.
    if(survival_source in ('census', 'balanced') and survival_ratio is null and end_population > 0, null, net_migrants)
        as net_migrants_forward,
    if(start_population + end_population = 0 and survival_from is not null, 0, (
        {{ ratio('end_population', 'survival_ratio') }} - start_population
    )) as net_migrants_reverse,
    coalesce(published_start_rate, {{ ratio('net_migrants_forward', 'start_population') }})
        as rate_on_start_population,
    coalesce(published_closed_rate, {{ ratio('net_migrants_forward', 'closed_population') }})
        as rate_on_closed_population
from cohorts
