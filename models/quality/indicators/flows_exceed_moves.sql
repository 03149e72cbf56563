-- An area with more migrants in its flows than in its moves.
with excesses as (
    select
        area,
        year,
        greatest(flows.in_migrants - totals.in_migrants, flows.out_migrants - totals.out_migrants) as excess
    from {{ ref('int_flow_areas') }} as flows
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    inner join {{ ref('int_area_totals') }} as totals using (area, {{ migration_keys() }})
)

select
    'warning' as severity,
    area,
    year,
    max(excess) as amount
from excesses
where excess >= 0.5
group by area, year
