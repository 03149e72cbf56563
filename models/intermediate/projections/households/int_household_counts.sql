-- The counts of households that serve each scenario. A census and a register count differently, so an area takes
-- one kind: that with a count nearest to the base year, and then the base's own.
{% set keys = 'area, year, kind, household_type' %}

with given as (
    select * from {{ ref('stg_households') }}
),

-- Types are taken to be all households only where there are no headship rates to show that they are not.
with_totals as (
    select
        {{ keys }},
        households as value
    from given
    union all
    select
        area,
        year,
        kind,
        'total' as household_type,
        {{ strict_sum('households') }} as value
    from given
    where not exists (select 1 from {{ ref('stg_headship_rates') }})
    group by area, year, kind
    having count(*) > 1 and not bool_or(given.household_type = 'total')
),

counts as (
    select
        *,
        false as by_age,
        0 as age_from,
        null::integer as age_to
    from with_totals
    where value is not null
),

all_levels as ({{ add_upper_levels('counts', keys) }}),

known as (
    select
        runs.run,
        runs.base_year,
        all_levels.area,
        all_levels.kind,
        all_levels.household_type,
        all_levels.year,
        all_levels.value as households,
        min((abs(all_levels.year - runs.base_year), (all_levels.kind = 'census') != runs.is_census, all_levels.kind))
            over (partition by runs.run, all_levels.area) as nearest
    from {{ ref('int_scenarios') }} as runs
    inner join (select distinct
        scenario,
        ancestor
    from {{ ref('int_scenario_areas') }}) as wholes on runs.scenario = wholes.scenario
    inner join all_levels on wholes.ancestor = all_levels.area
    where all_levels.year <= least(runs.known_until, runs.end_year)
),

-- The people in them are of one kind of count in all years: the same kind, if there is such.
people as (
    select
        counts.area,
        counts.kind,
        counts.year,
        people.kind as people_kind,
        people.population,
        count(*) over (partition by counts.area, counts.kind, people.kind) as years
    from (select distinct
        area,
        kind,
        year
    from all_levels) as counts
    inner join {{ ref('int_count_candidates') }} as people on counts.area = people.area and counts.year = people.year
)

select
    run,
    area,
    kind,
    household_type,
    year,
    households,
    population
from known
left join (
    select * from people
    qualify
        dense_rank() over (partition by area, kind order by people_kind != kind asc, years desc, people_kind asc) = 1
) using (area, kind, year)
where kind = nearest[3]
-- An older count says too little of today.
qualify max(year) over (partition by run, area, household_type) >= base_year - 10
