-- SMI in each scope. For both sexes it is taken over sex and age where the rates and the standard have both.
{% set keys = 'scope, level, area, year, basis, interval_years, nationality, standard' %}

with weighted as (
    select * from {{ ref('int_own_standards') }}
    -- The nation's own population is no standard for itself.
    where not (scope = 'nation' and standard in ('all_areas', 'all_areas_pooled'))
    union all by name
    select * from {{ ref('int_outside_standards') }}
),

over_sexes as (
    select
        {{ keys }},
        {{ per_cent(strict_sum('expected_migrants'), 'sum(standard_population)') }} as smi
    from weighted
    where is_by_sex and sex != 'total'
    group by all
    having count(*) = 2
)

select
    {{ keys }},
    sex,
    'age' as standardised_by,
    {{ per_cent('expected_migrants', 'standard_population') }} as smi
from weighted
anti join (
    select
        *,
        'total' as sex
    from over_sexes
) using ({{ keys }}, sex)
union all by name
select
    *,
    'total' as sex,
    'sex and age' as standardised_by
from over_sexes
