-- Files that feed the same tables are one row.
with files as (
    select
        file,
        list_sort(list(distinct coalesce(word('table.' || input_table), input_table))) as input_tables,
        min(first_year) as first_year,
        max(last_year) as last_year
    from data_sources
    where row_count > 0
    group by file
)

select
    array_to_string(input_tables, word('comma')) as content,
    concat_ws('–', min(first_year), nullif(max(last_year), min(first_year))) as years,
    string_agg(file, ', ' order by file) as files
from files
group by input_tables
order by files
