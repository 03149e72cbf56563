-- A band's people, and its demand where that differs: in the quoted scenario, the user's own, and the yearly one.
with bands as (
    select
        demand.*,
        label,
        scenario_place,
        (scenario, area) in (select (quoted.scenario, quoted.area) from quoted) as is_quoted,
        bool_or(demand != population) over (partition by band) as has_rate
    from projected_demand as demand
    inner join scenarios using (scenario)
    semi join subjects on demand.level = subjects.level and demand.area = subjects.area
    where is_quoted or not is_default or step_years = 1 and method = 'recommended'
),

measures as (
    select
        *,
        unnest(['people', 'demand']) as measure,
        unnest([population, if(has_rate, demand, null)]) as value
    from bands
)

select
    area as key,
    worded('age_bands.' || measure, { 'band': band }) as choice,
    label as series,
    if(is_quoted, 'quoted', null) as style,
    year as x,
    value,
    is_graduated
from measures
semi join quoted using (area)
where value is not null
order by key asc, band asc, measure desc, is_quoted desc, scenario_place asc, x asc;

select
    key,
    choice,
    arg_min(worded('age_bands.finding', ends), place) as finding,
    if(bool_or(is_graduated), word('age_bands.graduated'), null) as note
from ends
group by key, choice;
