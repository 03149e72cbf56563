-- Each set of given rates at each level and base year for which some of its areas have a population that fits.
with areas as (
    select * from {{ ref('int_areas') }}
),

bases as (
    select
        rates,
        level,
        base_year,
        min(depth) as depth,
        bool_or(kind = 'census') as is_census,
        count(*)::integer as areas,
        sum(smallest_areas) = (select max(smallest_areas) from areas) as covers_nation
    from (select distinct
        rates,
        area,
        base_year,
        kind
    from {{ ref('int_given_base_population') }})
    inner join areas using (area)
    group by rates, level, base_year
)

select
    method,
    place,
    rates,
    step_years,
    level,
    depth,
    base_year,
    is_census,
    needs_ages,
    needs_moves,
    has_gross_moves,
    is_by_nationality,
    births_from,
    areas,
    covers_nation,
    open_age as highest_open_age,
    false as uses_later_data,
    true as splits_change
from bases
inner join {{ ref('int_rate_sets') }} using (rates)
inner join ({{ projection_methods() }}) on method = 'given'
