select
    '' as key,
    file,
    input_table,
    row_count,
    first_year,
    last_year,
    is_synthetic
from data_sources
where row_count > 0
order by all
