-- What an area's own later counts say of each year after the base: the share of the year that they cover, and the log
-- of its growth in that share. A census is met exactly. Of a register or estimates, only the change is taken.
with counts as (
    select * from {{ ref('int_later_counts') }}
),

periods as (
    select
        *,
        lag(moment) over in_time as earlier_moment,
        lag(kind) over in_time as earlier_kind,
        lag(population) over in_time as earlier_population
    from counts
    where series != 'census'
    window in_time as (partition by outset, area, series order by moment, year)
    qualify moment > earlier_moment and earlier_population > 0 and population > 0 and series in (kind, earlier_kind)
),

parts as (
    select
        *,
        least(moment, years) - greatest(earlier_moment, years - 1) as covered
    from periods
    cross join unnest(range(floor(greatest(earlier_moment, 0))::integer + 1, ceil(moment)::integer + 1)) as each (years)
),

-- Each year takes the series that covers most of it. Then the base's own kind comes first, and then estimates.
carried as (
    select
        outset,
        area,
        years,
        series = base_kind as is_exact,
        least(sum(covered), 1) as known_share,
        sum(covered * ln(population / earlier_population) / (moment - earlier_moment)) as growth,
        max(year) as evidence_year
    from parts
    group by outset, area, years, series, base_kind
    qualify row_number() over (
        partition by outset, area, years order by round(known_share, 6) desc, series = base_kind desc, series asc
    ) = 1
),

censuses as (
    select
        outset,
        area,
        year - base_year as census_years,
        population,
        lag(year - base_year, 1, 0) over in_time as earlier_years,
        lag(population, 1, base_population) over in_time as earlier_population,
        year
    from counts
    where series = 'census' and moment > 0
    window in_time as (partition by outset, area order by year)
),

between_censuses as (
    select
        *,
        unnest(range(earlier_years + 1, census_years + 1)) as years,
        ln(greatest(population, {{ almost_nobody() }}) / greatest(earlier_population, {{ almost_nobody() }}))
            as census_growth
    from censuses
),

both_kinds as (
    select
        outset,
        area,
        years::integer as years,
        census_years is not null or carried.is_exact as is_exact,
        coalesce(carried.known_share, 0) as known_share,
        coalesce(carried.growth, 0) as growth,
        coalesce(between_censuses.year, carried.evidence_year) as evidence_year,
        census_years,
        census_growth,
        if(years = census_years, population, null) as census
    from carried
    full join between_censuses using (outset, area, years)
)

select
    outset,
    area,
    years,
    is_exact,
    if(census_years is null, known_share, 1) as known_share,
    growth + coalesce((census_growth - sum(growth) over period) * {{ part_of_rest('period') }}, 0) as growth,
    census,
    evidence_year
from both_kinds
window period as (partition by outset, area, census_years)
