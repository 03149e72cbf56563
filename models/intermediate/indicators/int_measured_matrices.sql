-- The whole matrices of the levels that have distances.
select * from {{ ref('int_flow_matrices') }}
where not is_extract and level in (
    select level from {{ ref('int_given_distances') }}
    union all
    select level from {{ ref('int_area_points') }}
)
