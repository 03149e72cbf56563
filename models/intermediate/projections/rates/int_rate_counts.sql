-- The counts that rates are worked out for, at each open age: those of a plan's level and above, up to its base.
with grids as (
    select
        open_age,
        max(base_year) as last_year,
        max(bases.depth) as greatest_depth,
        list(distinct level) as levels
    from {{ ref('int_rate_plans') }} as plans
    inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
    where step_years = 5 and plans.rates_source not in ('totals', 'given')
    group by all
)

select
    grids.open_age,
    counts.area,
    counts.year,
    counts.kind,
    counts.earlier_year,
    counts.earlier_kind,
    coalesce(counts.earlier_open_age >= grids.open_age, false) as has_period
from {{ ref('int_chosen_counts') }} as counts
inner join {{ ref('int_areas') }} as areas using (level, area)
inner join grids on counts.year <= grids.last_year and counts.open_age >= grids.open_age
where counts.is_wanted and (areas.depth <= grids.greatest_depth or list_contains(grids.levels, level))
