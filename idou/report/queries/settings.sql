select
    kind,
    name,
    value,
    is_default
from data_provenance
where kind in ('setting', 'version')
order by all
