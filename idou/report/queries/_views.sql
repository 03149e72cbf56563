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

-- Net migration has rival estimates. Each level and period takes one, so that its areas can be compared:
-- of those that cover most areas, one that starts at birth, for everyone, by the paper's method.
create temporary view report_periods as
with rivals as (
    select
        level,
        start_year,
        end_year,
        nationality,
        survival_source,
        from_birth,
        count(tnmr) as rates,
        rates >= 0.8 * max(rates) over (partition by level, start_year, end_year) as covers_most
    from total_net_migration_rates
    where rate_method = 'forward' and tnmr is not null
    group by level, start_year, end_year, nationality, survival_source, from_birth
)

select * exclude (rates, covers_most) from rivals
qualify row_number() over (
    partition by level, start_year, end_year
    order by
        covers_most desc, nationality = 'foreign' asc, from_birth desc, nationality = 'total' desc,
        list_position(['life_table', 'published_survival', 'census'], survival_source) asc nulls last,
        survival_source asc
) = 1;

-- Each area's counts, of everyone where that is known. A census comes before other counts of its year.
create temporary view report_counts as
select * from population_totals
where population is not null and nationality != 'foreign'
qualify
    nationality = max(nationality) over (partition by area)
    and kind = min(kind) over (partition by area, year, nationality);
