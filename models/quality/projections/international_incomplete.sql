-- A scenario uses `international`, and an area has only its share of a larger area's, or nothing.
with sources as (
    select distinct
        run as rates_run,
        area,
        source_area
    from {{ ref('int_international_rates') }}
)

select distinct
    if(source_area is null, 'warning', 'note') as severity,
    if(source_area is null, 'missing', 'shared') as variant,
    variant as cause,
    area,
    scenarios.base_year as year
from {{ ref('int_scenarios') }} as scenarios
semi join sources using (rates_run)
inner join {{ ref('int_scenario_areas') }} using (scenario)
left join sources using (rates_run, area)
where area = ancestor and coalesce(source_area != area, true)
