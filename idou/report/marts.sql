-- Temporary views shadow the tables of an earlier release.

-- name: columns
select table_name, list(column_name) from duckdb_columns
where database_name = current_database() and schema_name = 'main'
group by table_name

-- name: as_published
from query_table(getvariable('marts') || '{mart}')

-- name: filled_out
create temporary view {mart} as ({source}) union all by name (select {nulls} where false)

-- name: total_net_migration_rates
select
    *,
    row_number() over (
        partition by area, start_year, end_year, sex
        order by
            rate_method != 'forward', nationality = 'foreign', tnmr is null, nationality != 'total',
            survival_source != 'census', survival_source
    ) = 1 as is_headline,
    survival_source = 'census' as is_relative,
    coalesce(smallest_cohort >= 50, true) as is_reliable,
    getvariable('build_again') as caveat
from query_table(getvariable('marts') || 'total_net_migration_rates')

-- name: data_issue_details
select *, year as last_year, dense_rank() over (order by severity, issue) as issue_id
from query_table(getvariable('marts') || 'data_issues')

-- name: projection_scenarios
select
    columns(lambda name: name != 'evidence_year'),
    base_year as evidence_year,
    if(is_default, getvariable('method_names')[method], scenario) as label
from query_table(getvariable('marts') || 'projection_scenarios')

-- name: projection_summary
select
    summary.*,
    dense_rank() over (
        partition by summary.level, summary.area
        order by assumptions > 0 asc, is_headline desc, summary.method = 'recommended' desc, scenario asc
    ) = 1 as is_quoted
from query_table(getvariable('marts') || 'projection_summary') as summary
inner join projection_scenarios using (scenario)

-- name: yearly_population_totals
select scenario, level, area, area_name, year, population, true as ends_a_step, is_quoted
from projection_summary
where level != 'block'

-- name: answers
-- What the report and `idou compare` both quote. `area_profile` makes the same choices.
create temporary macro in_language(english, japanese) as
coalesce(if(getvariable('language') = 'ja', japanese, english), english, japanese);

-- Each year's count of each kind: of everyone, else of citizens.
create temporary view counts as
select * from population_totals
where sex = 'total' and nationality != 'foreign' and population is not null
qualify nationality = max(nationality) over (partition by area, kind, year);

create temporary view latest_counts as
select * from counts
qualify row_number() over (partition by area order by year desc, nationality desc, kind) = 1;

create temporary view latest_changes as
select * from (unpivot recorded_change on natural_change, social_change into name change value amount)
where sex = 'total' and nationality != 'foreign'
qualify row_number() over (partition by area, change order by year desc, nationality desc) = 1;

create temporary view headline_rates as
select * from total_net_migration_rates
where is_headline and tnmr is not null;

create temporary view latest_rates as
select * from headline_rates
where sex = 'total'
qualify row_number() over (partition by area order by nationality = 'foreign', end_year desc, start_year desc) = 1;
