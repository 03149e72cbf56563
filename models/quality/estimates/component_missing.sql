-- A component was not given, and added nothing. The input that would give it is the cause.
select
    case component
        when 'net_migrants' then 'moves'
        when 'foreign_net_migrants' then 'foreigners'
        else if(component in ('entries', 'exits'), 'international', 'nationality_changes')
    end as cause,
    cause as variant,
    -- Changes of nationality are few beside the other components, and leave everyone's total alone.
    if(cause = 'nationality_changes', 'note', 'warning') as severity,
    area,
    year,
    last_year,
    nationalities
from {{ ref('int_assumption_spans') }}
where assumption = 'missing'
