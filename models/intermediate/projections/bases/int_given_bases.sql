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
        bool_or(kind = 'register') as is_register,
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
    methods.method,
    methods.step_years,
    bases.level,
    bases.base_year,
    bases.rates,
    methods.rates_source,
    bases.depth,
    bases.is_census,
    bases.is_register,
    bases.areas,
    bases.covers_nation,
    rate_sets.open_age as highest_open_age,
    false as uses_later_data,
    true as splits_change,
    rate_sets.has_gross_moves
from bases
inner join {{ ref('int_rate_sets') }} as rate_sets on bases.rates = rate_sets.rates
inner join {{ ref('int_methods') }} as methods on methods.needs_rates and rate_sets.step_years = methods.step_years
