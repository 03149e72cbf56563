-- The counts that each scenario must meet, or follows, at the end of a step.
-- Those of one area, year and measure never overlap.
with requests as (
    select * from {{ ref('int_scenario_requests') }}
),

controlled as (
    select
        scenario,
        ancestor as area,
        list(members.area order by members.area) as areas
    from {{ ref('int_scenario_areas') }} as members
    group by all
),

held as (
    select
        scenario,
        area,
        year,
        sex,
        by_age,
        age_from,
        age_to,
        population,
        'population' as measure
    from {{ ref('int_reference_projections') }}
    inner join {{ ref('int_areas') }} as areas using (area)
    inner join requests on name = requests.control and areas.level = requests.control_level
    semi join controlled using (scenario, area)
    where year between base_year + 1 and end_year and (year - base_year) % step_years = 0
    union all by name
    select
        *,
        'followed' as measure
    from {{ ref('int_followed_counts') }}
),

given as (
    select
        held.*,
        open_age,
        step_years
    from held
    inner join requests using (scenario)
    where open_age is not null or sex = 'total' and not by_age
),

-- Ages are merged up to the boundaries that the projection has too.
grouped as (
    select
        scenario,
        measure,
        area,
        year,
        sex,
        by_age,
        first_age as age_from,
        nullif(max(coalesce(age_to, 999)), 999) as age_to,
        {{ strict_sum('population') }} as value
    from (
        select
            *,
            max(if(age_from % step_years = 0 and age_from <= coalesce(open_age, 0), age_from, null))
                over (partition by scenario, measure, area, year, sex, by_age order by age_from) as first_age
        from given
    )
    group by scenario, measure, area, year, sex, by_age, first_age
),

-- Of several tables for one year, one that counts everyone comes first, and then the finest.
tables as (
    select
        *,
        count(value) over same_table as cells,
        cells = count(*) over same_table
        and (sex = 'total' or count(distinct sex) over same_table = 2) as is_whole
    from grouped
    window same_table as (partition by scenario, measure, area, year, by_age, sex = 'total')
),

births as (
    select
        scenario,
        area,
        year,
        births,
        lead(year) over by_year as next_year,
        lead(births) over by_year as next_births,
        base_year,
        end_year,
        step_years
    from {{ ref('stg_reference_births') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join requests on name = requests.births_control
    semi join controlled using (scenario, area)
    window by_year as (partition by scenario, area order by year)
    qualify depth = min(depth) over (partition by scenario)
),

-- Yearly births run in straight lines between the years given: with the step's two ends alone, this is (9).
births_by_step as (
    select
        scenario,
        area,
        (base_year + step_years * ((each_year - base_year) // step_years + 1))::integer as step_end,
        sum(births + (next_births - births) * (each_year + 0.5 - year) / (next_year - year)) as value
    from (select
        *,
        unnest(range(year, next_year)) as each_year
    from births)
    where each_year between base_year and end_year - 1
    group by all
    having count(*) = any_value(step_years)
),

relatives as (
    select
        unnest([ancestors.area, ancestors.ancestor]) as area,
        unnest([ancestors.ancestor, ancestors.area]) as relative
    from {{ ref('int_area_ancestors') }} as ancestors
),

censuses as (
    select
        requests.scenario,
        relatives.relative as area,
        max(counts.year) as census_year
    from requests
    inner join {{ ref('int_count_candidates') }} as counts
        on counts.kind = 'census' and counts.year between requests.base_year + 1 and requests.known_until
    inner join relatives on counts.area = relatives.area
    where coalesce(requests.control, requests.births_control) is not null
    group by all
),

controls as (
    select
        scenario,
        measure,
        area,
        year,
        sex,
        age_from,
        age_to,
        value
    from tables
    where value is not null
    qualify
        dense_rank() over (
            partition by scenario, measure, area, year order by is_whole desc, cells desc, by_age asc, sex = 'total' asc
        ) = 1
    union all by name
    select
        * rename (step_end as year),
        'births' as measure,
        'total' as sex,
        0 as age_from
    from births_by_step
)

select
    scenario,
    -- Up to a later census of the area, or of one above or within it, the count holds and not the control.
    if(measure != 'followed' and year <= census_year, 'overtaken_' || measure, measure) as measure,
    area,
    areas,
    year,
    sex,
    age_from,
    age_to,
    value
from controls
inner join controlled using (scenario, area)
left join censuses using (scenario, area)
