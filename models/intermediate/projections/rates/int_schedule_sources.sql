-- Where each count's mortality and fertility by age come from.
with chosen as (
    select
        'mortality' as component,
        area,
        year,
        anchor,
        is_scaled,
        schedule_area,
        schedule_year
    from {{ ref('int_mortality_sources') }}
    union all
    select distinct
        'fertility' as component,
        area,
        year,
        anchor,
        is_scaled,
        schedule_area,
        schedule_year
    from {{ ref('int_fertility_schedules') }}
)

select
    component,
    area,
    year,
    case when anchor != area then 'inherited' when is_scaled then 'scaled' else 'own' end as source,
    schedule_area,
    schedule_year
from chosen
