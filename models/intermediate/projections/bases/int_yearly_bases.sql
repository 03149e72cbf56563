-- Each method that steps yearly, at each level and year with single ages: whether the data allow it.
with counts as (
    select * from {{ ref('int_single_age_counts') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

years as (
    select
        counts.level,
        counts.is_register,
        counts.year,
        min(areas.depth) as depth,
        count(*)::integer as areas,
        sum(areas.smallest_areas) = (select max(smallest_areas) from areas) as covers_nation,
        min(counts.open_age) as open_age,
        -- An area with no past takes its neighbours' rates, but most must have their own.
        2 * count(earlier.area) >= count(*) as has_year_before
    from counts
    inner join areas on counts.area = areas.area
    left join counts as earlier
        on counts.area = earlier.area and counts.is_register = earlier.is_register and counts.year = earlier.year + 1
    group by counts.level, counts.is_register, counts.year
),

pasts as (
    select
        * rename (year as base_year),
        min(open_age) over past as past_open_age,
        count_if(has_year_before) over past as past_years
    from years
    window past as (
        partition by level, is_register order by year range {{ yearly_recommended().years }} preceding
    )
),

-- Of a register and an estimate for one year, the one with the longer past.
bases as (
    select * from pasts
    qualify row_number() over (
        partition by level, base_year order by has_year_before desc, past_years desc, is_register asc
    ) = 1
),

schedules as (
    select
        level,
        base_year,
        has_mortality,
        has_schedules,
        uses_later_data
    from {{ ref('int_five_year_bases') }}
    where method = {{ method_with('schedules', 'nobody') }}
)

select
    methods.method,
    methods.step_years,
    bases.level,
    bases.base_year,
    methods.rates_source,
    bases.depth,
    false as is_census,
    bases.is_register,
    bases.areas,
    bases.covers_nation,
    if(needs_earlier_ages, bases.past_open_age, bases.open_age) as highest_open_age,
    case
        when needs_earlier_ages and not bases.has_year_before then 'year_before'
        when needs_schedules and schedules.has_mortality is not true then 'mortality'
        when needs_schedules and schedules.has_schedules is not true then 'fertility'
    end as missing,
    needs_schedules and coalesce(schedules.uses_later_data, false) as uses_later_data,
    coalesce(schedules.has_mortality, false) as has_mortality,
    needs_schedules as splits_change,
    false as has_gross_moves
from bases
inner join {{ ref('int_methods') }} as methods on methods.step_years = 1 and not methods.needs_rates
left join schedules on bases.level = schedules.level and bases.base_year = schedules.base_year
