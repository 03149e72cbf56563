-- Monthly counts that make no year.
with totals as (
    select * from {{ ref('int_completed_counts') }}
    where not by_age
),

years as (
    select
        input,
        year
    from (select * replace ({{ year_of_events() }} as year) from {{ ref('int_given_counts') }})
    semi join {{ ref('int_areas') }} using (area)
    anti join totals using (input, area, year, nationality, sex)
    where month is not null
    union all
    select
        'flows' as input,
        year
    from {{ ref('int_slice_numbers') }}
    semi join {{ ref('int_flow_counts') }} using (slice)
    anti join {{ ref('int_flow_slices') }} using (given_level, {{ migration_keys() }})
    where given_level is not null
    union all
    select
        'moves' as input,
        year
    from (select * replace ({{ year_of_events() }} as year) from {{ ref('stg_moves') }})
    anti join {{ ref('int_given_moves') }} using (area, {{ migration_keys() }})
    where month is not null
)

select distinct
    'note' as severity,
    year,
    input
from years
