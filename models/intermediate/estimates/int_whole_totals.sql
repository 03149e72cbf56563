-- Totals in whole persons. The areas are laid end to end, each within its parent, and only the joints are rounded.
{{ config(materialized='view') }}
{% set keys = 'year, nationality, sex, base_year' %}

with totals as (
    select
        area,
        {{ keys }},
        base_kind,
        population,
        sum(population) over (partition by parent, {{ keys }} order by area) - population as earlier_siblings
    from {{ ref('int_estimate_totals') }}
    inner join {{ ref('int_areas') }} using (area)
    where is_estimated and {{ setting('estimates_whole_persons') }}
)

select
    totals.area,
    {{ keys }},
    {{ whole_persons('sum(above.earlier_siblings)', 'totals.population') }} as whole_persons
from totals
inner join {{ ref('int_area_ancestors') }} using (area)
inner join (select * rename (area as ancestor) from totals) as above using (ancestor, base_kind, {{ keys }})
group by totals.area, {{ keys }}, totals.population
