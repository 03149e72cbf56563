-- Entries and exits in whole years at every level, as totals and by age.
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
    by_age,
    age_from,
    age_to,
    max(if(measure = 'entries', value, null)) as entries,
    max(if(measure = 'exits', value, null)) as exits
from completed
group by all
