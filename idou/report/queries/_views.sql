-- A level with hundreds of areas carries its bulkiest pictures for the latest year only.
create temporary view report_levels as
select
    level,
    count(*) as areas,
    count(*) > 200 as is_large
from areas
group by level;

-- The flows that the report draws.
create temporary view report_flows as
select flows.* from migration_flows as flows
inner join report_levels using (level)
inner join (
    select
        level,
        max(year) as last_year
    from migration_flows
    group by all
) using (level)
where not is_large or year = last_year;

-- Of the rival estimates of net migration, the report draws the headline and no other.
create temporary view report_rates as
select * from total_net_migration_rates
where is_headline and tnmr is not null;

create temporary macro in_language(english, japanese) as
case when getvariable('language') = 'ja' then japanese else english end;

-- Each area's counts, of everyone where that is known. A census comes before other counts of its year.
create temporary view report_counts as
select * from population_totals
where population is not null and nationality != 'foreign'
qualify
    nationality = max(nationality) over (partition by area)
    and kind = min(kind) over (partition by area, year, nationality);
