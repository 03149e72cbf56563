-- Pattern 1 beside the latest that the area's own counts say of it, where they run on from the base without a break.
with counted as (
    select
        baselines.area,
        max(growth.evidence_year) as counted_year,
        baselines.base_year + sum(growth.known_share) as moment,
        sum(growth.growth) as growth,
        arg_max_null(growth.census, growth.years) as census
    from {{ ref('int_vision_baselines') }} as baselines
    inner join {{ ref('int_outsets') }} as outsets on baselines.base_year = outsets.base_year and outsets.run is null
    inner join
        {{ ref('int_later_growth') }} as growth
        on outsets.outset = growth.outset and baselines.area = growth.area
    where growth.is_own
    group by baselines.area, baselines.base_year
    having sum(growth.known_share) > max(growth.years) - 1
),

pattern_1 as (
    select * from {{ ref('int_vision_populations') }}
    where variant = 'pattern_1'
),

bases as (
    select
        area,
        arg_min(population, year) as base_population
    from pattern_1
    group by all
)

select
    area,
    counted_year,
    coalesce(census, round(greatest(base_population, {{ almost_nobody() }}) * exp(growth), 6)) as counted_population,
    {{ per_cent('population - counted_population', 'counted_population') }} as pattern_1_gap
from ({{ interpolate('counted', 'pattern_1', ['area'], 'population') }})
inner join bases using (area)
where base_population > 0 or census is not null
