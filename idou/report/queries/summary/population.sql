-- The recent counts, the quoted projection with its interval, and the published one.
with lines as (
    select
        area,
        1 as place,
        counted_as(kind, nationality) as series,
        kind as style,
        year,
        population
    from counts
    qualify year >= max(year) over (partition by area) - 25
    union all
    select
        area,
        unnest([2, 3, 4]) as place,
        unnest([worded('projected', { 'label': label }), word('lower_80'), word('upper_80')]) as series,
        unnest(['quoted', 'lower', 'upper']) as style,
        year,
        unnest([population, lower_80, upper_80]) as population
    from quoted
    union all
    select
        area,
        2 as place,
        worded('projected', { 'label': label }) as series,
        'quoted' as style,
        beside_reference.year,
        beside_reference.population
    from beside_reference
    inner join quoted using (area)
    group by all
    having not bool_or(quoted.year = beside_reference.year)
    union all
    select
        area,
        5 as place,
        reference_name as series,
        'reference' as style,
        year,
        reference_population as population
    from reference
)

select
    area as key,
    series,
    style,
    year as x,
    population as value
from lines
semi join subjects using (area)
semi join quoted using (area)
order by area, place, style, series, year;

-- Why the two differ, as far as the marts tell: later counts, the user's assumptions, and the rates that are assumed.
with early as (
    select
        own.key,
        min(own.x) as early_year,
        arg_min(per_cent(own.value - other.value, other.value), own.x) as early_gap
    from shown as own
    inner join shown as other on own.key = other.key and own.x = other.x and other.style = 'reference'
    inner join latest_counts on own.key = latest_counts.area and own.x >= latest_counts.year
    where own.style = 'quoted'
    group by own.key
),

compared as (
    select
        own.key,
        other.series as reference,
        other.x as year,
        own.value as population,
        abs(round(own.value) - round(other.value)) as gap,
        abs(per_cent(own.value - other.value, other.value)) as share,
        case when gap = 0 then 'same' when own.value < other.value then 'below' else 'above' end as side,
        other.value between step.lower_80 and step.upper_80 as is_within,
        scenarios.base_year,
        scenarios.method,
        scenarios.assumptions,
        coalesce(scenarios.follows, scenarios.control) as model,
        least(scenarios.evidence_year, latest_counts.year) as counted_year,
        early.early_year,
        early.early_gap
    from ends as other
    inner join shown as own on other.key = own.key and other.x = own.x and own.style = 'quoted'
    inner join quoted on own.key = quoted.area and quoted.year = quoted.base_year
    inner join scenarios on quoted.scenario = scenarios.scenario
    left join quoted as step on own.key = step.area and own.x = step.year
    left join latest_counts on own.key = latest_counts.area
    left join early on own.key = early.key
    where other.style = 'reference' and other.x > scenarios.base_year
),

fertility as (
    select
        area as key,
        worded('population.fertility', {
            'rate': arg_max(total_fertility_rate, rates.end_year),
            'period': arg_max(span(start_year, rates.end_year), rates.end_year)
        }) as said
    from projected_vital_rates as rates
    semi join quoted using (scenario, area)
    where total_fertility_rate is not null
    group by area
),

reasons as (
    select
        key,
        sentences([
            worded('population.' || side, compared),
            if(side = 'same', null, sentences([
                if(model is null, null, worded('population.follows', { 'model': published_name(model) })),
                if(model is null, word('population.own_rates'), null),
                if(
                    model is null and counted_year > base_year and early_gap is not null,
                    worded('population.later_counts', compared), null
                ),
                if(assumptions > 0, word('population.assumptions'), null),
                if(model is null, word('about.' || method), null),
                if(model is null, fertility.said, null),
                worded('population.within_' || is_within, compared)
            ]))
        ]) as said
    from compared
    left join fertility using (key)
)

select
    ends.key,
    coalesce(reasons.said, sentences([word('about.' || method), fertility.said, word('population.alone')])) as finding,
    sentences([
        if(band.key is null, null, word('population.band')),
        if(quoted.caveat is null, null, word('population.about') || in_language(quoted.caveat, quoted.caveat_ja))
    ]) as note
from ends
inner join quoted on ends.key = quoted.area and ends.x = quoted.year
left join reasons using (key)
left join fertility using (key)
left join ends as band on ends.key = band.key and band.style = 'lower'
where ends.style = 'quoted';
