with assumptions as (
    select
        given.*,
        row_number() over (order by source_file, source_line)::integer as position,
        coalesce(from_year, evidence_year) as first_year,
        areas.level,
        area_name,
        area_name_en
    from {{ ref('stg_scenario_assumptions') }} as given
    inner join {{ ref('projection_scenarios') }} using (scenario)
    left join {{ ref('areas') }} as areas using (area)
),

worded as (
    select
        *,
        to_json(assumptions) as given,
        say(
            'assumed.' || if(change in ('target', 'add'), change || '_' || component, change)
            || if(change in ('covariate', 'extrapolate') and value is null, '_plain', ''),
            json_merge_patch(given, json_object('component', 'assumed_' || component))
        ) as what,
        say(
            'assumed.' || if(by_year > first_year, 'gradually', 'at_once') || if(until_year is null, '', '_until'),
            given
        )
            as timing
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
                json_object('what', what['{{ language }}'], 'timing', timing['{{ language }}'], 'whom', whom)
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
    in_ja.statement as statement_ja
from assumptions
inner join in_en using (position)
inner join in_ja using (position)
order by position
