select
    name,
    (select coalesce(bool_or(is_synthetic), false) from data_sources) as is_synthetic
from own
