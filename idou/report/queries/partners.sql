-- The ten areas with the most moves in both directions together.
with sides as (
    select
        unnest([origin, destination]) as area,
        unnest([destination, origin]) as partner,
        year,
        basis,
        interval_years,
        nationality,
        sex,
        unnest([0, migrants]) as moved_in,
        unnest([migrants, 0]) as moved_out
    from report_flows
),

busiest as (
    select
        * exclude (moved_in, moved_out),
        if(count(moved_in) = count(*), sum(moved_in), null) as arrivals,
        if(count(moved_out) = count(*), sum(moved_out), null) as departures,
        row_number() over (
            partition by area, year, basis, interval_years, nationality, sex
            order by sum(moved_in) + sum(moved_out) desc, partner asc
        ) as place
    from sides
    group by area, partner, year, basis, interval_years, nationality, sex
    qualify place <= 10
)

select
    area,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    list(partner order by place) as partners,
    list(round(arrivals) order by place) as in_migrants,
    list(round(departures) order by place) as out_migrants
from busiest
group by all
order by all
