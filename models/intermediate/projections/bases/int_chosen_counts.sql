-- The one population of each area and year that projections use, beside the earlier one that it is compared with.
with recursive candidates as (
    select * from {{ ref('int_count_candidates') }}
),

counts as (
    select
        candidates.* exclude (is_chosen),
        periods.earlier_year
    from candidates
    inner join {{ ref('int_count_periods') }} as periods using (level, year, kind)
    where candidates.is_chosen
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
    union
    select periods.earlier_year as year from {{ ref('int_count_periods') }} as periods
    inner join wanted on periods.year = wanted.year
)

select
    counts.*,
    wanted.year is not null as is_wanted,
    earlier.kind as earlier_kind,
    earlier.population as earlier_population,
    -- An evacuation, a return or a merger does not repeat itself every five years.
    coalesce(
        greatest(counts.population, earlier.population)
        > pow({{ setting('projection_disruption_factor') }}, greatest((counts.year - counts.earlier_year) / 5, 1))
        * least(counts.population, earlier.population),
        false
    ) as is_disrupted,
    if(is_disrupted, null, earlier.open_age) as earlier_open_age
from counts
left join wanted using (year)
left join candidates as earlier
    on
        counts.area = earlier.area and counts.earlier_year = earlier.year
        and if(
            counts.kind = 'register' or counts.year - counts.earlier_year != 5,
            counts.kind = earlier.kind,
            earlier.kind != 'register' and earlier.is_chosen
        )
