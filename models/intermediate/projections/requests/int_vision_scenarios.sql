-- The projections behind `population_vision`: at each level, one or two baselines, each in four variants.
with bases as (
    select * from {{ ref('int_method_bases') }}
    where step_years = 5
),

latest as (
    select * from bases
    where method = {{ preferred_method() }} and missing is distinct from 'ages'
    qualify row_number() over (partition by level order by is_census desc, is_partial asc, base_year desc) = 1
),

-- The latest edition of IPSS's projection that has a level's areas. A national one comes out up to a year before the
-- regional one that adds up to it. Any older gives way to the sum of the newer parts.
editions as (
    select
        level,
        base_year,
        depth,
        max(name) as follows
    from (select distinct
        level,
        base_year,
        min(depth) over (partition by level) as depth
    from bases)
    inner join (
        select
            reference.name,
            areas.level,
            max(reference.year) as last_year
        from {{ ref('stg_reference_projections') }} as reference
        inner join {{ ref('int_areas') }} as areas using (area)
        where regexp_full_match(reference.name, 'ipss\d{4}(_national)?')
        group by all
    ) using (level)
    where last_year > base_year
    group by level, base_year, depth
    qualify depth > 0 or follows[5:8]::integer + 1 >= max(follows[5:8]::integer) over (partition by base_year)
),

-- IPSS's own rates come first, unless a later census or edition has overtaken them.
from_rates as (
    select
        bases.method,
        bases.level,
        bases.base_year,
        bases.rates,
        editions.follows
    from bases
    left join editions using (level, base_year)
    left join latest using (level)
    where
        regexp_full_match(bases.rates, 'ipss\d{4}') and bases.base_year >= coalesce(latest.base_year, 0)
        and bases.rates >= coalesce(editions.follows[:8], '')
    qualify row_number() over (partition by bases.level order by bases.rates desc, bases.base_year desc) = 1
),

baselines as (
    select * from from_rates
    union all by name
    select
        method,
        level,
        base_year,
        rates,
        follows
    from latest
    left join editions using (level, base_year)
    where missing is null or follows is not null
)

select
    concat_ws(' ', 'vision:', level, method, variant) as scenario,
    concat_ws(' ', 'vision:', level, method, 'pattern_1') as followed_as,
    'vision' as purpose,
    variant,
    method,
    rates,
    follows,
    level,
    base_year,
    greatest({{ first_step_from(setting('vision_end_year')) }}, base_year + 30) as end_year,
    5 as step_years,
    -- Pattern 1 is IPSS's own figure wherever there is one, and the other areas must add up with it.
    if(
        exists (select 1 from editions) or exists (select 1 from from_rates), base_year, {{ every_year() }}
    ) as known_until
from baselines
cross join (values ('pattern_1'), ('simulation_1'), ('simulation_2'), ('closed')) as variants (variant)
