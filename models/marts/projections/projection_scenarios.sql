with labelled as (
    select
        *,
        case
            when step_years = 1 then 'label.yearly'
            when scenario = method then 'label.method'
            else 'label.at_level'
        end as wording,
        say(wording, json_object('method', 'method_' || method, 'level', level)) as words
    from {{ ref('int_scenarios') }}
)

select
    scenarios.scenario,
    requests.description,
    scenarios.method,
    scenarios.level,
    scenarios.base_year,
    scenarios.end_year,
    scenarios.open_age,
    scenarios.areas,
    scenarios.covers_nation,
    ranks.rank = 1 as is_headline,
    scenarios.is_default,
    ranks.assumptions,
    requests.control,
    requests.control_level,
    requests.births_control,
    requests.balance_migration,
    requests.decrements,
    bases.moves_year,
    scenarios.uses_later_data,
    scenarios.step_years,
    nullif(scenarios.rates, '') as rates,
    if(plans.births_from = 'ratio', plans.mother_ages, null) as mother_ages,
    requests.follows,
    ranks.evidence_year,
    if(scenarios.is_default, scenarios.words['en'], scenarios.scenario) as label,
    if(scenarios.is_default, scenarios.words['ja'], scenarios.scenario) as label_ja
from labelled as scenarios
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
inner join {{ ref('int_rate_plans') }} as plans on scenarios.rates_run = plans.run
inner join {{ ref('int_scenario_ranks') }} as ranks on scenarios.run = ranks.run
order by scenarios.run
