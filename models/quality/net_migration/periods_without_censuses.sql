-- Net migration was measured between counts of a register, or between estimates.
select
    'note' as severity,
    area,
    kind,
    kind as cause,
    min(start_year) as year,
    max(end_year) as last_year
from {{ ref('int_census_pairs') }}
where kind != 'census'
group by area, kind
