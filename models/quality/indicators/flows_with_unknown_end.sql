-- An area's moves from or to an unknown place. It is a warning where they decide between a gain and a loss.
select
    if(bool_or(decides), 'warning', 'note') as severity,
    if(bool_or(decides), 'deciding', 'minor') as variant,
    level as cause,
    area,
    year,
    max(in_from_unknown + out_to_unknown) as amount
from (select
    *,
    sex = 'total' and sign(net_migrants) != sign(net_known) as decides
from {{ ref('int_unknown_ends') }})
inner join {{ ref('int_areas') }} using (area)
group by level, area, year
