with runs as (
    select * from {{ ref('int_scenarios') }}
),

cohorts as (
    select
        run,
        area,
        year,
        sex,
        {{ ages_of('start_population') }} as age_from,
        unnest(start_population) as start_population,
        unnest(births) as births,
        unnest(births_adjustment) as births_adjustment,
        unnest(deaths) as deaths,
        unnest(in_migrants) as in_migrants,
        unnest(out_migrants) as out_migrants,
        unnest(net_migrants) as net_migrants,
        unnest(migration_adjustment) as migration_adjustment,
        unnest(assumed_migrants) as assumed_migrants,
        unnest(other_change) as other_change,
        unnest(net_from_abroad) as net_from_abroad,
        unnest(clipping) as clipping,
        unnest(control_adjustment) as control_adjustment,
        unnest(if(len(start_population) = 1, [list_sum(population)], population)) as population
    from {{ ref('int_cohort_steps') }}
    inner join runs using (run)
    where start_population is not null
    union all by name
    select * from {{ ref('int_total_steps') }}
    where start_population is not null
),

summed as (
    select
        run,
        ancestor as area,
        year,
        coalesce(sex, 'total') as sex,
        age_from,
        sum(start_population) as start_population,
        sum(births) as births,
        coalesce(sum(births_adjustment), 0) as births_adjustment,
        sum(deaths) as deaths,
        sum(in_migrants) as in_migrants,
        sum(out_migrants) as out_migrants,
        sum(net_migrants) as net_migrants,
        coalesce(sum(migration_adjustment), 0) as migration_adjustment,
        coalesce(sum(assumed_migrants), 0) as assumed_migrants,
        sum(other_change) as other_change,
        sum(net_from_abroad) as net_from_abroad,
        coalesce(sum(clipping), 0) as clipping,
        coalesce(sum(control_adjustment), 0) as control_adjustment,
        sum(population) as end_population,
        bool_or(ancestor != cohorts.area) as is_sum
    from cohorts
    inner join runs using (run)
    inner join {{ ref('int_scenario_areas') }} using (scenario, area)
    group by grouping sets ((run, ancestor, year, age_from, sex), (run, ancestor, year, age_from))
    having cohorts.sex is distinct from 'total'
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year - step_years as start_year,
    year as end_year,
    sex,
    age_from,
    {{ detail_end() }} as age_to,
    start_population,
    births,
    births_adjustment,
    deaths,
    -- A larger area's gross moves would count those between its parts.
    if(is_sum, null, in_migrants) as in_migrants,
    if(is_sum, null, out_migrants) as out_migrants,
    net_migrants,
    migration_adjustment,
    assumed_migrants,
    other_change,
    clipping,
    control_adjustment,
    end_population,
    net_from_abroad
from summed
inner join runs using (run)
inner join {{ ref('areas') }} as areas using (area)
where {{ is_projected('summed.run', 'summed.area', 'summed.year') }}
order by run, area, year, sex, age_from
