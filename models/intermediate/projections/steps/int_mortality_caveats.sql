-- What must be said of a run's area, or of a sum of its areas, whose deaths come from an old life table or the model.
with tables as (
    select
        runs.run,
        members.ancestor as area,
        case
            when bool_or(sources.is_model) then 'model'
            when bool_and(sources.is_scaled) then 'old_scaled'
            else 'old'
        end as kind,
        arg_max(sources.table_year, abs(sources.table_year - runs.base_year)) as table_year
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_scenario_areas') }} as members on runs.scenario = members.scenario
    inner join {{ ref('int_mortality_sources') }} as sources
        on members.area = sources.area and runs.base_year = sources.year
    where runs.has_components and runs.rates_source != 'given' and (sources.is_old or sources.is_model)
    group by all
),

worded as (
    select
        kind,
        table_year,
        say('mortality_caveat.' || kind, json_object('year', table_year)) as words
    from (select distinct
        kind,
        table_year
    from tables)
)

select
    tables.*,
    worded.words['en'] as caveat,
    worded.words['ja'] as caveat_ja
from tables
inner join worded on tables.kind = worded.kind and tables.table_year is not distinct from worded.table_year
