with assumptions as (
    select
        given.assumption,
        given.scenario,
        given.component,
        given.change,
        given.value,
        given.area,
        given.sex,
        given.age,
        given.covariate,
        given.dwellings,
        given.dwelling_type,
        given.by_year,
        given.until_year,
        row_number() over (order by given.assumption)::integer as position,
        coalesce(given.from_year, scenarios.evidence_year) as first_year,
        greatest(first_year, scenarios.evidence_year) as start_year,
        greatest(least(given.until_year, given.end_year), start_year) as last_year,
        last_year - start_year as years,
        if(given.change = 'add', given.value * given.step_years * list_sum(steps.strengths), null) as total_migrants,
        areas.level,
        areas.area_name,
        areas.area_name_en
    from {{ ref('int_scenario_assumptions') }} as given
    inner join {{ ref('int_assumption_strengths') }} as steps on given.assumption = steps.assumption
    inner join {{ ref('projection_scenarios') }} as scenarios on given.scenario = scenarios.scenario
    left join {{ ref('areas') }} as areas on given.area = areas.area
),

worded as (
    select
        *,
        to_json(assumptions) as given,
        say(
            'assumed.' || case
                when dwellings is not null then 'dwellings'
                when change in ('target', 'add') then change || '_' || component
                else change || if(change in ('covariate', 'extrapolate') and value is null, '_plain', '')
            end,
            json_merge_patch(given, json_object('component', 'assumed_' || component))
        ) as what,
        say(
            'assumed.' || case
                when dwellings is not null then 'in_year'
                else if(by_year > first_year, 'gradually', 'at_once') || if(until_year is null, '', '_until')
            end,
            given
        ) as timing,
        say(
            'assumed.' || case
                when years = 0 then 'no_years'
                when dwellings is not null then 'occupants'
                else if(total_migrants is null, 'years', 'total')
            end,
            given
        ) as extent
    from assumptions
),

{% for language, name in [('en', 'coalesce(area_name_en, area_name, area)'), ('ja', 'coalesce(area_name, area)')] %}
    in_{{ language }} as (
        select
            position,
            list_filter([
                {{ name }},
                if(sex = 'total', null, say('word.' || sex, '{}')['{{ language }}']),
                if(age = 'total', null, say('assumed.ages', given)['{{ language }}'])
            ], lambda part: part is not null) as whom,
            say(
                if(whom = [], 'assumed.of_all', 'assumed.of_some'),
                json_object(
                    'what', what['{{ language }}'], 'timing', timing['{{ language }}'], 'whom', whom,
                    'extent', extent['{{ language }}']
                )
            )['{{ language }}'] as statement
        from worded
    ){{ ',' if not loop.last }}
{% endfor %}

select
    scenario,
    position,
    component,
    change,
    value,
    level,
    area,
    in_en.statement,
    in_ja.statement as statement_ja,
    start_year,
    last_year as end_year,
    total_migrants,
    dwellings::double as dwellings
from assumptions
inner join in_en using (position)
inner join in_ja using (position)
order by position
