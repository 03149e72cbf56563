with runs as (
    select * from {{ ref('int_scenarios') }}
),

rates as (
    select * from {{ ref('int_band_rates') }}
    where fits
),

members as (
    select
        run,
        area,
        ancestor,
        count(*) over (partition by run, ancestor) as members
    from {{ ref('int_scenario_areas') }}
    inner join runs using (scenario)
    semi join rates using (run)
),

-- An area takes a band's rows for itself, else those for the nearest area above.
sources as (
    select
        area,
        band,
        arg_min(source_area, steps) as source_area
    from {{ ref('int_area_ancestors') }}
    inner join (select distinct
        band,
        source_area
    from rates) on ancestor = source_area
    group by all
),

people as (
    select
        *,
        false as is_graduated
    from {{ ref('int_projected_population') }}
    union all by name
    select
        *,
        true as is_graduated
    from {{ ref('int_graduated_population') }}
),

by_area as (
    select
        rates.run,
        projected.area,
        rates.year,
        rates.band,
        rates.is_graduated,
        sum(if(rates.sex = 'male', projected.male, projected.female)) as population,
        {{ strict_sum("if(rates.sex = 'male', projected.male, projected.female) * rates.rate") }} as demand
    from people as projected
    semi join members using (run, area)
    inner join sources using (area)
    inner join rates using (run, year, band, source_area, is_graduated)
    where projected.age_from between rates.age_from and rates.age_to
    group by all
),

all_levels as (
    select
        run,
        ancestor as area,
        year,
        band,
        is_graduated,
        sum(population) as population,
        {{ strict_sum('demand') }} as demand
    from by_area
    inner join members using (run, area)
    group by run, ancestor, year, band, is_graduated, members
    having count(*) = members
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year,
    band,
    population,
    demand,
    is_graduated
from all_levels
inner join runs using (run)
inner join {{ ref('areas') }} as areas using (area)
order by run, area, band, year
