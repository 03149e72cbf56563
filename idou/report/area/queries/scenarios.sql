-- The scenario that is quoted and the user's own, each with the assumptions that reach this area, in words.
with sentences as (
    select
        scenario,
        string_agg(in_language(statement, statement_ja), word('space') order by position) as said
    from projection_assumptions
    where area is null or area in (select related.area from related)
    group by scenario
)

select
    in_language(label, label_ja) as scenario,
    base_year || '–' || end_year as years,
    concat_ws(
        word('space'),
        format(word('described'), description),
        format(word('by_method'), word('method.' || method)),
        word('about.' || method),
        format(word('follows'), published_name(follows)),
        format(word('held_to'), published_name(control)),
        coalesce(said, word('no_assumptions'))
    ) as assumptions
from projection_scenarios as scenarios
left join sentences using (scenario)
where
    scenarios.scenario in (
        select quoted.scenario from quoted
        where area = getvariable('area')
    )
    or not is_default
    and scenarios.scenario in (
        select summary.scenario from projection_summary as summary semi join own using (level, area)
    )
order by is_headline desc, scenarios.scenario asc
