with sides as (
    select
        *,
        unnest(['in_migrants', 'out_migrants']) as side,
        unnest([in_migrants, out_migrants]) as value
    from top_partners(getvariable('area'))
)

select
    format(word(if(basis = 'event', 'sex_in', 'in_years_to')), word(side), year, interval_years)
    || if(nationality = 'total', '', word('of_citizens')) as series,
    name as x,
    value
from sides
inner join named_areas on partner = area
order by side asc, in_migrants + out_migrants desc, area asc
