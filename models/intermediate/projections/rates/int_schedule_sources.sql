-- Where each count's mortality and fertility by age come from.
with chosen as (
    select
        'mortality' as component,
        area,
        year,
        anchor,
        is_scaled,
        table_area as schedule_area,
        table_year as schedule_year
    from {{ ref('int_mortality_sources') }}
    where not is_model
    -- Where the sexes take different tables, the older is named.
    qualify row_number() over (partition by area, year order by table_year, sex) = 1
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
