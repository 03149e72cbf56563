-- A file published before each area had a quoted scenario, and scenarios had labels. These views shadow its tables.
create temporary view projection_scenarios as
select
    *,
    base_year as evidence_year,
    if(is_default, getvariable('method_names')[method], scenario) as label,
    label as label_ja
from query_table(getvariable('marts') || '.projection_scenarios');

create temporary view projection_summary as
select
    summary.*,
    dense_rank() over (
        partition by summary.level, summary.area
        order by assumptions > 0 asc, is_headline desc, summary.method = 'recommended' desc, scenario asc
    ) = 1 as is_quoted
from query_table(getvariable('summary')) as summary
inner join projection_scenarios using (scenario);
