create temporary view yearly_changes as
select * from recorded_change
where sex = 'total' and nationality != 'foreign';

-- Only a register's own figure is called social change.
create temporary macro social_name(source) as word(if(source = 'register', 'social_change', 'net_moves_anywhere'));

-- Registered moves, else changes of residence over the interval that was last asked about.
create temporary table yearly_moves as
select * from area_migration
where sex = 'total' and nationality != 'foreign' and coalesce(in_migrants, out_migrants, net_migrants) is not null
qualify
    (basis, interval_years) = first((basis, interval_years)) over (partition by area order by basis asc, year desc)
    and nationality = first(nationality) over (
        partition by area, year, basis, interval_years order by net_migrants is null asc, nationality desc
    );

create temporary view latest_moves as
select * from yearly_moves
where net_migrants is not null
qualify year = max(year) over (partition by area);

-- Natural change beside one measure of moves, of the same people: the fullest that has five years, else the longest.
create temporary table balances as
with measures as (
    select
        area,
        year,
        nationality,
        natural_change,
        in_language(caveat, caveat_ja) as caveat,
        unnest([1, 2]) as preference,
        unnest([social_name(social_change_source), word('net_migrants')]) as measure,
        unnest([social_change, net_migrants]) as by_moves
    from yearly_changes
    semi join subjects using (area)
    where natural_change is not null
),

measured as (
    select
        *,
        count(*) over (partition by area, nationality, measure) as years,
        max(year) over (partition by area, nationality, measure) as last_year
    from measures
    where by_moves is not null
)

select * from measured
qualify dense_rank() over (
    partition by area order by least(years, 5) desc, nationality desc, preference asc, last_year desc, measure asc
) = 1;

-- For each year, one table of an area's moves by age.
create temporary table moves_by_age as
select * from area_migration_by_age
inner join (
    select
        area,
        is_one_of_many
    from subjects
) using (area)
where
    nationality != 'foreign' and age_from is not null and net_migrants is not null
    and not is_unborn(basis, interval_years, age_to)
qualify
    dense_rank() over (partition by area, year order by basis asc, interval_years asc, nationality desc) = 1
    and (not is_one_of_many or year = max(year) over (partition by area));

-- The ten with the most moves in both directions, of all ages and of the young, as `top_partners` has them.
create temporary table partners as
with years as (
    select
        area,
        year,
        basis,
        interval_years,
        nationality
    from migration_by_partner
    inner join subjects using (area)
    where sex = 'total' and nationality != 'foreign' and partner_kind in ('area', 'rest_of_area')
    group by area, year, basis, interval_years, nationality, is_one_of_many
    qualify row_number() over (
        partition by area, if(is_one_of_many, null, year)
        order by year desc, basis asc, interval_years asc, nationality desc
    ) = 1
),

moves as (
    select
        *,
        unnest(if(age_from >= 15 and age_to <= 29, [false, true], [false])) as is_young
    from migration_by_partner
    semi join years using (area, year, basis, interval_years, nationality)
    where sex = 'total' and partner_kind in ('area', 'rest_of_area')
),

busiest as (
    select
        area,
        year,
        basis,
        interval_years,
        nationality,
        is_young,
        partner,
        partner_kind,
        any_value(in_language(partner_name_en, partner_name)) as partner_name,
        whole_sum(moves.in_migrants) as in_migrants,
        whole_sum(moves.out_migrants) as out_migrants,
        min(min(age_from)) over one_table as first_age,
        max(max(age_to)) over one_table as last_age,
        row_number() over (
            one_table
            order by coalesce(sum(moves.in_migrants), 0) + coalesce(sum(moves.out_migrants), 0) desc, partner asc
        ) as place
    from moves
    group by area, year, basis, interval_years, nationality, is_young, partner, partner_kind
    window one_table as (partition by area, year, is_young)
    qualify place <= 10
)

select
    busiest.area as key,
    year::varchar as choice,
    unnest([word('in_migrants'), word('out_migrants')]) as series,
    unnest(['gain', 'loss']) as style,
    coalesce(places.name, partner_name, partner) as x,
    unnest([in_migrants, out_migrants]) as value,
    is_young,
    place,
    phrases([moved_in(year, basis, interval_years), whom(nationality)]) as scope,
    ages(first_age, last_age) as ages
from busiest
left join places on busiest.partner = places.area and busiest.partner_kind = 'area';

-- The headline rate of each period that an area's report can show, with its `choice`.
create temporary table own_rates as
select
    headline_rates.*,
    span(start_year, end_year) as choice
from headline_rates
inner join subjects using (area)
qualify not is_one_of_many or dense_rank() over (partition by area order by end_year desc, start_year desc) = 1;

-- A rate is ranked only among others of its period, people and kind: relative to the country, or absolute.
create temporary table ranked_rates as
with rates as (
    select
        key,
        name,
        headline_rates.*,
        count(*) over (partition by key, start_year, end_year, sex, nationality, is_relative) as ranked
    from members
    inner join headline_rates using (area)
    where role = 'member' and is_reliable and not starts_with(key, 'neighbours:')
),

alike as (
    select * from rates
    where ranked > 1
    qualify dense_rank() over (
        partition by key, start_year, end_year, sex order by ranked desc, is_relative desc, nationality desc
    ) = 1
)

select
    *,
    span(start_year, end_year) as period,
    rank() over (partition by key, start_year, end_year, sex order by tnmr desc) as rank,
    -- A period that few areas have does not come first.
    2 * ranked < max(ranked) over (partition by key) as is_rare
from alike;

create temporary view indicators as
select
    'moves:' || level as key,
    *,
    phrases([whom(nationality), if(basis = 'event', null, worded('over_years', { 'years': interval_years }))]) as series
from migration_indicators
where sex = 'total';

-- Japan's vital statistics are of citizens, and stand for the total. So no figure says that births are everyone's.
create temporary view vital_note as
select if(count(*) = 0, null, word('of_citizens_in_vital_statistics')) as said
from data_sources
where input_table in ('births', 'deaths') and regexp_matches(layout, 'Vital Statistics|System of Social');

-- A row for each scale's mean, and for each bound of its draws.
create temporary view scales as
select
    'moves:' || level as key,
    year::varchar as choice,
    year,
    zones,
    unnest([word('by_scale.mean'), word('by_scale.low'), word('by_scale.high')]) as series,
    unnest(['own', 'lower', 'upper']) as style,
    unnest([cmi, cmi_low, cmi_high]) as cmi,
    unnest([mei, mei_low, mei_high]) as mei,
    courgeau_k_slope,
    phrases([worded('at_level', { 'level': level }), moved_in(year, basis, interval_years), whom(nationality)]) as scope
from migration_by_scale
where nationality != 'foreign'
qualify dense_rank() over (partition by level, year order by basis asc, interval_years asc, nationality desc) = 1;
