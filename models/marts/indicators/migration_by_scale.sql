{% set measures = ['cmi', 'mei', 'anmr'] %}

with matrices as (
    select * from {{ ref('int_scale_matrices') }}
    semi join {{ ref('int_zonings') }} using (matrix)
    inner join {{ ref('migration_indicators') }} using (level, {{ migration_keys() }})
),

draws as (
    select
        matrix,
        zones,
        {{ per_cent('zonings.migrants', 'population') }} as cmi,
        {{ per_cent('absolute_net', '2 * zonings.migrants') }} as mei,
        {{ per_cent('absolute_net / 2', 'population') }} as anmr
    from {{ ref('int_zonings') }} as zonings
    inner join matrices using (matrix)
),

-- The areas themselves are the finest zoning, and the only one of their number.
with_areas as (
    select * from draws
    union all by name
    select
        matrix,
        areas as zones,
        {{ measures | join(', ') }}
    from matrices
),

scales as (
    select
        matrix,
        zones,
        {% for measure in measures %}
            avg(with_areas.{{ measure }}) as {{ measure }},
            quantile_cont(with_areas.{{ measure }}, 0.1) as {{ measure }}_low,
            quantile_cont(with_areas.{{ measure }}, 0.9) as {{ measure }}_high,
        {% endfor %}
        count(*)::integer as zonings
    from with_areas
    group by matrix, zones
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    zones,
    zonings,
    {% for measure in measures %}
        scales.{{ measure }},
        {{ measure }}_low,
        {{ measure }}_high,
    {% endfor %}
    regr_slope(scales.cmi, ln(pow(zones, 2))) over all_scales as courgeau_k_slope,
    regr_intercept(scales.cmi, ln(pow(zones, 2))) over all_scales as courgeau_k_intercept
from scales
inner join matrices using (matrix)
window all_scales as (partition by matrix)
order by level, year, basis, interval_years, nationality, zones
