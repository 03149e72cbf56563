-- The matrix and sex that each table by age counts in. A source is a given part, or, below 0, estimated flows.
{% set system = 'level, year, basis, interval_years, nationality' %}

with matrices as (
    select * from {{ ref('int_measured_matrices') }}
),

-- Estimated flows can have sexes that no matrix has, so they go under any one of their year's.
estimated as (
    select
        {{ system }},
        sexes.sex,
        min(matrix) as matrix
    from matrices
    cross join {{ both_sexes() }}
    group by all
)

select
    part as source,
    matrices.matrix,
    matrices.sex,
    false as is_estimated
from {{ ref('int_flow_sources') }}
inner join matrices using (matrix)
where is_for_ages
union all by name
select
    -2 * matrix - (sex = 'female')::integer as source,
    * replace (unnest([sex, 'total']) as sex),
    true as is_estimated
from estimated
