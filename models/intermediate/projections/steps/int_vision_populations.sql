-- Each area's variants, from the best baseline that it has.
with runs as (
    select
        runs.run,
        requests.*
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
    where runs.purpose = 'vision'
),

followed as (
    select
        scenario as followed_as,
        area,
        bool_or(age_from > 0) as follows_ages,
        max(year) as last_followed_year
    from {{ ref('int_scenario_controls') }}
    where measure = 'followed'
    group by all
),

-- IPSS publishes no migration rates for a few villages.
with_migration as (
    select distinct
        name as rates,
        area,
        true as has_migration
    from {{ ref('stg_projection_rates') }}
    where coalesce(net_migration_rate, out_migration_rate, in_migrants) is not null
),

baselines as (
    select
        followed_as,
        members.area,
        case
            when rates_source = 'given' then 'rates'
            when follows_ages then 'ages'
            when not follows_ages then 'totals'
            else 'own'
        end as baseline_kind,
        case baseline_kind when 'rates' then rates when 'own' then method else follows end as baseline,
        last_followed_year,
        mortality.caveat as mortality_caveat,
        mortality.caveat_ja as mortality_caveat_ja
    from runs
    inner join {{ ref('int_scenario_areas') }} as members on runs.scenario = members.scenario and area = ancestor
    left join followed using (followed_as, area)
    left join with_migration using (rates, area)
    left join {{ ref('int_mortality_caveats') }} as mortality using (run, area)
    where
        variant = 'pattern_1'
        and if(rates_source = 'given', has_migration, not leans_on_reference or follows_ages is not null)
    qualify row_number() over (partition by members.area order by rates_source != 'given') = 1
),

steps as (
    select
        run,
        area,
        year,
        sex,
        population
    from {{ ref('int_cohort_steps') }}
    semi join runs using (run)
)

select
    area,
    variant,
    year,
    base_year,
    end_year,
    baseline,
    baseline_kind,
    last_followed_year,
    mortality_caveat,
    mortality_caveat_ja,
    sum(list_sum(steps.population)) as population,
    sum(list_sum(steps.population[1:3])) as under_15,
    sum(if(open_age >= 65, list_sum(steps.population[14:]), null)) as aged_65_up,
    sum(if(sex = 'female', list_sum(steps.population[5:8]), 0)) as women_20_39
from steps
inner join runs using (run)
inner join baselines using (followed_as, area)
group by all
