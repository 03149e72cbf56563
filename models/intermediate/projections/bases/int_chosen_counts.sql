-- The one population of each area and year that projections use, and the highest open age that its ages allow.
with population as (
    select * from {{ ref('int_population') }}
    where nationality = 'total'
),

-- The five-year boundaries that both sexes have, from 0 upwards without a break.
boundaries as (
    select
        area,
        year,
        kind,
        age_from,
        count(population) = count(*) as is_known
    from population
    where by_age and sex != 'total'
    group by area, year, kind, age_from
    qualify bool_and(is_known) over (partition by area, year, kind) and count(*) = 2 and age_from % 5 = 0
),

open_ages as (
    select
        area,
        year,
        kind,
        max(age_from) as open_age
    from (
        select * from boundaries
        qualify age_from = 5 * (row_number() over (partition by area, year, kind order by age_from) - 1)
    )
    where age_from between 55 and 100
    group by all
),

candidates as (
    select
        level,
        area,
        year,
        kind,
        population,
        if(population = 0, 100, open_age) as open_age,
        row_number() over (
            partition by area, year
            order by open_ages.open_age is null, list_position(['census', 'estimate', 'register'], kind)
        ) as preference
    from population
    inner join {{ ref('int_areas') }} using (area)
    left join open_ages using (area, year, kind)
    where not by_age and sex = 'total' and population is not null
),

counts as (
    select * exclude (preference) from candidates
    where preference = 1
),

-- A level with no census starts from its latest count.
base_years as (
    select year from counts
    where kind = 'census'
    union
    select unnest([max(year), max(if(open_age is null, null, year))]) from counts
    group by level
    having not bool_or(kind = 'census' and open_age is not null)
    union
    select base_year from {{ ref('stg_scenarios') }}
    union
    -- A yearly scenario takes its life tables and fertility by way of these counts.
    select max(year) from {{ ref('int_single_age_counts') }}
    where
        exists (
            select 1 from {{ ref('stg_scenarios') }}
            where step_years = 1 and base_year is null
        )
    group by level, is_register
),

wanted as (
    select distinct unnest(range(year, 0, -5)) as year from base_years
)

select
    counts.*,
    wanted.year is not null as is_wanted,
    earlier.population as earlier_population,
    -- An evacuation, a return or a merger does not repeat itself every five years.
    coalesce(
        greatest(counts.population, earlier.population)
        > {{ setting('projection_disruption_factor') }} * least(counts.population, earlier.population),
        false
    ) as is_disrupted,
    if(is_disrupted, null, earlier.open_age) as earlier_open_age,
    coalesce(earlier.preference > 1, false) as earlier_is_beside_census
from counts
left join wanted using (year)
-- A register counts other people than a census does: the gap between the two is not migration.
left join candidates as earlier
    on
        counts.area = earlier.area and counts.year = earlier.year + 5
        and if(counts.kind = 'register', earlier.kind = 'register', earlier.kind != 'register' and preference = 1)
