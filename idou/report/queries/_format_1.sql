-- A file published before rates had a headline and findings had Japanese. These views shadow its tables.
create temporary view total_net_migration_rates as
select
    *,
    row_number() over (
        partition by area, start_year, end_year, sex
        order by
            rate_method != 'forward', nationality = 'foreign', tnmr is null, nationality != 'total',
            survival_source != 'census', survival_source
    ) = 1 as is_headline,
    null::double as tnmr_to_65,
    null::double as standard_error,
    null::double as country_tnmr,
    survival_source = 'census' as is_relative,
    coalesce(smallest_cohort >= 50, true) as is_reliable,
    getvariable('build_again') as caveat,
    caveat as caveat_ja
from query_table(getvariable('marts') || '.total_net_migration_rates');

create temporary view data_issues as
select
    *,
    year as last_year,
    message as message_ja,
    dense_rank() over (order by severity, issue) as issue_id
from query_table(getvariable('marts') || '.data_issues');

create temporary view data_issue_details as
select * from data_issues;

create temporary view first_summary as
select
    *,
    interval_note as interval_note_ja,
    null::varchar as interval_source
from query_table(getvariable('marts') || '.projection_summary');

set variable summary = 'first_summary';
