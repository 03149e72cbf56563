select
    area,
    year,
    sex
from {{ ref('life_tables') }}
group by all
having {{ differs('sum(dx)', '100000') }} or min(qx) < 0 or max(qx) > 1 + 1e-12
