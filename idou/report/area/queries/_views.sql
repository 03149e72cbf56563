create temporary macro word(wanted) as getvariable('words')[wanted];

create temporary macro ages(first_age, last_age) as
case
    when last_age is null then format(word('open_ages'), first_age)
    when last_age = first_age then format(word('ages'), first_age)
    else format(word('ages'), first_age || '–' || last_age)
end;

create temporary macro published_name(name) as
case when regexp_full_match(name, 'ipss\d{4}') then format(word('ipss'), name[5:]) else name end;

create temporary view named_areas as
select
    *,
    in_language(coalesce(area_name_en, area_name, area), coalesce(area_name, area)) as name,
    row_number() over (partition by parent order by area) as place
from areas;

create temporary table own as
select * from named_areas
where area = getvariable('area');

-- No input says which areas touch. Those with the same parent stand in: the nearest, else the next by code.
create temporary table members as
select
    area,
    name,
    if(area = getvariable('area'), 'own', 'parent') as role,
    place
from named_areas
where area in (select unnest([own.area, own.parent]) from own)
union all
select
    area,
    name,
    'part' as role,
    place
from named_areas
where parent = getvariable('area')
union all
(
    select
        others.area,
        others.name,
        'neighbour' as role,
        others.place
    from named_areas as others
    inner join own on others.parent = own.parent and others.area != own.area
    order by
        others.block is distinct from own.block,
        pow(others.lat - own.lat, 2) + pow((others.lon - own.lon) * cos(radians(own.lat)), 2),
        abs(others.place - own.place), others.area
    limit 20
);

create temporary view own_change as
select * from recorded_change
where area = getvariable('area') and sex = 'total' and nationality != 'foreign';

create temporary table latest_counts as
select * from report_counts
where area in (select members.area from members) and sex = 'total'
qualify row_number() over (partition by area order by kind = 'census' desc, year desc) = 1;

create temporary table latest_rates as
select * from report_rates
where area in (select members.area from members) and sex = 'total'
qualify row_number() over (partition by area order by nationality = 'foreign', end_year desc, start_year desc) = 1;

create temporary table quoted as
select
    summary.*,
    end_year,
    in_language(label, label_ja) as label
from projection_summary as summary
inner join projection_scenarios using (scenario)
semi join areas on summary.level = areas.level and summary.area = areas.area
where area in (select members.area from members) and is_quoted
-- An area with nobody in its base has no projection to show.
qualify count(*) over (partition by area) > 1;

-- Of others' projections, the one that looks furthest, which is the newest edition.
create temporary table reference as
select distinct
    reference,
    year,
    reference_population as population
from projection_comparisons
where area = getvariable('area')
qualify reference = arg_max(reference, (year, reference)) over ();

create temporary view own_ages as
select
    year,
    kind,
    sex,
    age_from,
    age_to,
    population
from populations
where area = getvariable('area') and nationality != 'foreign'
qualify
    nationality = max(nationality) over (partition by kind, year)
    and kind = min(kind) over ()
union all
select
    year,
    'projection' as kind,
    sex,
    age_from,
    age_to,
    population
from population_projections
where
    area = getvariable('area') and (scenario, year) in (
        select (scenario, year) from quoted
        where area = getvariable('area') and year > base_year
    );

-- Each year's count of everyone, else of citizens, which is then a series of its own.
create temporary view own_events as
select
    event,
    word(event) || if(nationality = 'total', '', word('of_citizens')) as series,
    year,
    value
from (unpivot own_change on births, deaths, in_migrants, out_migrants into name event value value)
qualify nationality = max(nationality) over (partition by event, year);

-- The area, those above it and those within it.
create temporary table related as
with recursive above as (
    select
        area,
        parent
    from own
    union all
    select
        areas.area,
        areas.parent
    from areas inner join above on areas.area = above.parent
),

within as (
    select area from own
    union all
    select areas.area from areas inner join within on areas.parent = within.area
)

select area from above
union
select area from within;

create temporary view member_figures as
select
    role,
    place,
    name as area,
    latest_counts.year::varchar as year,
    round(latest_counts.population)::bigint as population,
    first_year.share_65_up,
    if(is_reliable, 100 * tnmr, null) as tnmr,
    last_year.year::varchar as projected_year,
    round(last_year.population)::bigint as projected,
    last_year.growth_rate
from members
inner join latest_counts using (area)
left join latest_rates using (area)
left join (
    select * from quoted
    where year = base_year
) as first_year
    using (area)
left join (
    select * from quoted
    where year = end_year
) as last_year
    using (area);
