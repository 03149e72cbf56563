select
    area,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    round(in_migrants) as in_migrants,
    round(out_migrants) as out_migrants,
    round(net_migrants) as net_migrants,
    round(net_rate, 3) as net_rate,
    round(net_within_parent_rate, 3) as within_rate,
    round(net_between_parents_rate, 3) as between_rate,
    in_language(caveat, caveat_ja) as caveat
from area_migration
where net_migrants is not null
order by all
