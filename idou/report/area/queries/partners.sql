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
    coalesce(name, partner_name) as x,
    value
from sides
left join named_areas on partner = area
where value is not null
order by side asc, coalesce(in_migrants, 0) + coalesce(out_migrants, 0) desc, partner asc
