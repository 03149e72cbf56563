-- Given rates, as the kernel takes them. Those of the first step stand at step 0, and the last year's go on.
{{ config(materialized='view') }}
{% set by_cohort = [
    'survival_ratio', 'net_migration_rate', 'fertility_rate', 'citizen_birth_share', 'death_probability',
    'emigration_rate', 'out_migration_rate', 'naturalisation_rate', 'immigrants', 'in_migrants',
] %}
{% set factor = setting('child_woman_ratio_factor') %}

with runs as (
    select
        *,
        mother_ages[:2]::integer as mother_ages_from,
        mother_ages[4:]::integer as mother_ages_to
    from {{ ref('int_rate_plans') }}
    where rates_source = 'given'
),

given as not materialized (
    select * rename (name as rates) from {{ ref('stg_projection_rates') }}
),

base as (
    select
        run,
        area,
        base_year,
        nationality,
        sex,
        age_from,
        population,
        sex = 'female' and age_from between mother_ages_from and mother_ages_to as is_mother,
        (mother_ages_to + 1 - mother_ages_from) / step_years as mother_groups
    from {{ ref('int_given_base_population') }}
    inner join runs using (rates, base_year)
    inner join {{ ref('int_areas') }} using (level, area)
),

steps as (
    select
        run,
        rates,
        step_years,
        open_age,
        year,
        if(year = min(year) over (partition by run), 0, (year - base_year) // step_years)::integer as step
    from runs
    inner join (select
        rates,
        year,
        max(year) over (partition by rates) as last_year
    from given
    group by rates, year)
        using (rates)
    where (year > base_year or year = last_year) and year <= base_year + step_years * rate_steps
),

births as (
    select
        rates,
        area,
        year,
        nationality,
        max(child_woman_ratio) as child_woman_ratio,
        coalesce(avg(sex_ratio) / 100, {{ setting('sex_ratio_at_birth') }}) as boys_per_girl
    from given
    group by all
),

-- An area's total fertility rate at the base, over what its children per woman make of it.
own_factors as (
    select
        run,
        area,
        any_value(total_fertility) * {{ ratio(
            'sum(if(is_mother, population, 0))', 'sum(if(age_from = 0, population, 0)) * any_value(mother_groups)'
        ) }} as own_factor
    from base
    inner join (
        select
            area,
            year as base_year,
            5 * sum(rate) as total_fertility
        from {{ ref('int_fertility_schedules') }}
        group by all
    ) using (area, base_year)
    group by run, area
),

cells as (
    select
        * exclude (step_years, open_age),
        unnest(range(0, open_age + 1, step_years))::integer as age_from
    from (select distinct
        run,
        area,
        nationality,
        sex
    from base)
    inner join steps using (run)
),

-- A row for one sex comes before a row for both.
cohorts as (
    select
        {% for name in by_cohort %}
            coalesce(for_one.{{ name }}, for_both.{{ name }}) as {{ name }},
        {% endfor %}
        cells.*
    from cells
    left join given as for_one using (rates, area, year, nationality, sex, age_from)
    left join (
        select * from given
        where sex = 'total'
    ) as for_both using (rates, area, year, nationality, age_from)
)

{{ rate_columns() }}
union all by name
select
    run,
    step,
    area,
    nationality,
    sex,
    age_from,
    if(step = 0, coalesce(population, 0), null) as population,
    -- A child-woman ratio counts the children who are there at the step's end.
    if(
        age_from = 0 and births_from = 'ratio', 1, greatest(coalesce(survival_ratio, 1 - death_probability), 1e-9)
    ) as survival_ratio,
    -- The given rate is of the cohort at the start, and the kernel's of its survivors.
    if(age_from = 0 and births_from = 'ratio', null, net_migration_rate / greatest(cohorts.survival_ratio, 1e-9))
        as net_migration_rate,
    case
        when sex = 'male' then 0
        when births_from = 'cohorts' then fertility_rate
        when age_from between mother_ages_from and mother_ages_to then child_woman_ratio
    end as fertility_rate,
    {% if factor %}{{ factor }}{% else %}least(greatest(coalesce(own_factor, 1), 0.8), 1.25){% endif %}
        as fertility_factor,
    boys_per_girl / (1 + boys_per_girl) as male_share,
    if(has_gross_moves, coalesce(emigration_rate, 0) + coalesce(out_migration_rate, 0), null) as out_migration_rate,
    if(has_gross_moves, coalesce(immigrants, 0) + coalesce(in_migrants, 0), null) as arrivals,
    if(nationality = 'foreign', naturalisation_rate, null) as naturalisation_rate,
    if(nationality = 'foreign', citizen_birth_share, null) as citizen_birth_share
from cohorts
inner join runs using (run, rates)
inner join births using (rates, area, year, nationality)
left join base using (run, area, nationality, sex, age_from)
left join own_factors using (run, area)
