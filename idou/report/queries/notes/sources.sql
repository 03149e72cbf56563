select
    'all' as key,
    file,
    worded('sources.content', { 'tables': list('table_' || input_table order by input_table) }) as content,
    nullif(span(min(first_year), max(last_year)), '') as years,
    any_value(sha256) as sha256
from data_sources
where row_count > 0
group by file
order by file;

select
    'all' as key,
    worded('sources.finding', {
        'year': year(current_date), 'month': month(current_date), 'day': day(current_date),
        'files': (select count(*) from shown),
        'version': (
            select any_value(value) from data_provenance
            where kind = 'version' and name = 'idou'
        )
    }) as finding;
