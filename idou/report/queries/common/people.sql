create temporary table scenarios as
select
    * exclude (label, label_ja),
    if(
        count(*) over (partition by in_language(label, label_ja)) = 1,
        in_language(label, label_ja),
        worded('name_in', { 'name': in_language(label, label_ja), 'place': scenario })
    ) as label,
    row_number() over (order by is_headline desc, is_default asc, scenario asc) as scenario_place
from projection_scenarios;

-- An area with nobody in its base has that one row, and no projection to show.
create temporary table projected as
select
    summary.*,
    label,
    scenario_place,
    is_default,
    step_years,
    scenarios.level as scenario_level,
    max(year) over (partition by scenario, area) as end_year
from projection_summary as summary
inner join scenarios using (scenario)
semi join areas on summary.level = areas.level and summary.area = areas.area
qualify count(*) over (partition by scenario, area) > 1;

create temporary view quoted as
select * from projected
where is_quoted;

-- The quoted scenario and the user's own.
create temporary view asked_for as
select * from projected
semi join subjects using (area)
where is_quoted or not is_default;

-- Of others' projections, the one that looks furthest, which is the newest edition. One that has all of an area's parts
-- gives their sum.
create temporary table reference as
with published as (
    select distinct
        areas.area,
        areas.parent,
        reference,
        year,
        reference_population,
        false as is_summed
    from projection_comparisons as compared
    inner join areas on compared.level = areas.level and compared.area = areas.area
    where reference_population is not null
),

summed as (
    select
        parent as area,
        reference,
        year,
        sum(reference_population) as reference_population,
        true as is_summed
    from published
    group by parent, reference, year
    having count(*) = (
        select count(*) from areas
        where areas.parent = published.parent
    )
)

select
    *,
    published_name(reference) as reference_name
from (
    select * from published
    union all by name
    select * from summed anti join published using (area, reference)
)
qualify reference = arg_max(reference, (year, reference)) over (partition by area);

-- The two at the last year that the reference reaches.
create temporary table beside_reference as
select
    area,
    reference_name,
    is_summed,
    year,
    reference_population,
    yearly.population
from reference
inner join yearly_population_totals as yearly using (area, year)
inner join scenarios using (scenario)
where is_quoted and year > base_year
qualify year = max(year) over (partition by area);

-- Counts of somebody, whose age groups break at 65.
create temporary table counted_ages as
select
    area,
    kind,
    nationality,
    year,
    sum(population) as population,
    if(bool_or(age_from = 15), sum(population) filter (where age_from < 15), null) as under_15,
    sum(population) filter (where age_from >= 65) as aged_65_up,
    sum(population) - under_15 - aged_65_up as aged_15_64,
    per_cent(aged_65_up, sum(population)) as share_65_up
from populations
semi join counts using (area, kind, nationality, year)
where sex = 'total'
group by area, kind, nationality, year
having bool_or(age_from = 65) and min(age_from) = 0 and whole_sum(population) > 0;

-- The one series of counts that an area's ages are drawn from: that of its projection's base, else its censuses.
create temporary table main_series as
select
    area,
    kind,
    nationality
from counts
semi join (
    select distinct
        area,
        kind,
        nationality,
        year
    from populations
) using (area, kind, nationality, year)
left join (
    select
        area,
        year,
        population as base_population
    from quoted
    where year = base_year
) using (area, year)
where population > 0
qualify row_number() over (
    partition by area
    order by abs(population - base_population) asc nulls last, kind = 'census' desc, year desc, kind asc
) = 1;

-- In the base year the area's own count stands. The sum of its parts can differ, where unknown ages were shared out.
create temporary table projected_ages as
select
    asked_for.* replace (coalesce(counted.share_65_up, asked_for.share_65_up) as share_65_up),
    coalesce(counted.under_15, asked_for.share_under_15 * asked_for.population / 100) as under_15,
    coalesce(counted.aged_65_up, asked_for.share_65_up * asked_for.population / 100) as aged_65_up,
    coalesce(
        counted.aged_15_64, (100 - asked_for.share_under_15 - asked_for.share_65_up) * asked_for.population / 100
    ) as aged_15_64
from asked_for
left join (select * from counted_ages semi join main_series using (area, kind, nationality)) as counted
    on
        asked_for.area = counted.area and asked_for.year = counted.year and asked_for.year = asked_for.base_year
        and abs(asked_for.population - counted.population) < 1;

-- Where the counts have stopped, births, deaths and moves may carry the last one on.
create temporary table own_estimates as
select
    estimates.area,
    estimates.year,
    estimates.nationality,
    estimates.population
from population_estimate_totals as estimates
inner join latest_counts using (area, nationality, sex)
where estimates.year > latest_counts.year and estimates.population is not null;

-- Each member's projection, for each year that its group can be compared in. All start from the same year.
create temporary table group_projections as
with starts as (
    select
        key,
        name,
        role,
        place,
        area,
        scenario,
        base_year,
        end_year,
        population as base_population
    from members
    inner join quoted using (area)
    where year = base_year
    qualify base_year = mode(if(role = 'member', base_year, null) order by base_year desc) over (partition by key)
),

years as (
    select
        key,
        year,
        any_value(base_year) as base_year,
        coalesce(getvariable('chosen_year'), mode(end_year order by end_year)) = year as is_chosen
    from starts
    inner join yearly_population_totals using (scenario, area)
    inner join group_names using (key)
    where year > base_year and role = 'member'
    group by key, year, is_of_many
    having is_chosen or starts_with(key, 'parts:') and (year - any_value(base_year)) % if(is_of_many, 10, 5) = 0
)

select
    key,
    members.name,
    members.role,
    members.place,
    area,
    year,
    is_chosen,
    years.base_year,
    base_population,
    yearly.population as projected,
    per_cent(yearly.population - base_population, base_population) as growth_rate,
    quoted.share_65_up as projected_65_up,
    not yearly.ends_a_step as is_between_steps
from years
inner join members using (key)
left join starts using (key, area)
left join yearly_population_totals as yearly using (scenario, area, year)
left join quoted using (area, year);

-- The assumptions that reach an area: its own, those for all, and those of areas above or within it.
create temporary table reaching_assumptions as
with reached as (
    select
        position,
        subjects.area
    from projection_assumptions as assumed
    cross join subjects
    where assumed.area is null
    union
    select
        position,
        lineage.ancestor as area
    from projection_assumptions
    inner join lineage using (area)
    union
    select
        position,
        lineage.area
    from projection_assumptions as assumed
    inner join lineage on assumed.area = lineage.ancestor
)

select
    reached.area,
    scenario,
    position,
    in_language(statement, statement_ja) as statement
from reached
inner join projection_assumptions using (position)
where reached.area in (select subjects.area from subjects);

-- Areas whose last census found under three quarters of their register, as in an evacuated town.
create temporary table partly_absent as
select
    census.area,
    census.year
from counts as census
inner join counts as register on census.area = register.area and register.kind = 'register'
where census.kind = 'census'
qualify
    row_number() over (partition by census.area order by census.year desc, abs(census.year - register.year) asc) = 1
    and abs(census.year - register.year) <= 2 and census.population < 0.75 * register.population;

create temporary view grade_limits as
select
    worded('grades.limits', {
        'natural': trim(any_value(value) filter (where name = 'vision_natural_grades'), '[]'),
        'social': trim(any_value(value) filter (where name = 'vision_social_grades'), '[]'),
        'slight': any_value(value) filter (where name = 'vision_slight_fall')
    }) as said
from data_provenance
where kind = 'setting';
