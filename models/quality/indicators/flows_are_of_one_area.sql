-- A small table of one area's moves with all others. Its partners' totals then hold only their moves with that area.
with subjects as (
    select
        matrix,
        min(greatest(origin_id, destination_id)) as subject_id
    from {{ ref('int_numbered_pairs') }}
    where least(origin_id, destination_id) = 0 and not has_unknown_end
    group by all
    having count(distinct greatest(origin_id, destination_id)) = 1
),

whole_tables as (
    select
        matrix,
        subject_id
    from {{ ref('int_numbered_pairs') }}
    inner join subjects using (matrix)
    group by all
    having bool_and(subject_id in (origin_id, destination_id))
)

select distinct
    'warning' as severity,
    subject.code as cause,
    totals.area,
    totals.year,
    subject.code as subject
from whole_tables
inner join {{ ref('int_flow_matrices') }} using (matrix)
inner join {{ ref('int_area_totals') }} as totals using (level, {{ migration_keys() }})
inner join {{ ref('int_flow_codes') }} as subject on subject_id = subject.id
where totals.source = 'flows' and totals.area != subject.code and totals.in_migrants + totals.out_migrants > 0
