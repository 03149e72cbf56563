-- Entries and exits in whole years at every level, of all ages.
with stacked as (
    select
        * exclude (entries, exits),
        unnest(['entries', 'exits']) as measure,
        unnest([entries, exits]) as value
    from {{ ref('stg_international') }}
),

completed as ({{ complete_events('stacked', 'area, year, nationality, sex, measure') }})

select
    area,
    year,
    nationality,
    sex,
    max(if(measure = 'entries', value, null)) as entries,
    max(if(measure = 'exits', value, null)) as exits
from completed
where not by_age
group by all
