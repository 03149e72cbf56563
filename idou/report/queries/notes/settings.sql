select
    'all' as key,
    name as setting,
    value
from data_provenance
where kind = 'setting' and not is_default
order by name;

select 'all' as key;
