-- `international` is loaded, and a scenario of transitions cannot use it.
select distinct
    'note' as severity,
    if(plans.splits_change, 'years', 'schedules') as variant,
    plans.base_year as year,
    plans.level
from {{ ref('int_rate_plans') }} as plans
anti join {{ ref('int_international_rates') }} using (run)
where
    plans.serves_scenario and plans.rates_source = 'transitions'
    and exists (select 1 from {{ ref('stg_international') }})
