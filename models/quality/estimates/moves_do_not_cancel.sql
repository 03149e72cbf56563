-- By age, the net moves of a country's areas miss zero. The fit removes whatever moves the country does not have.
with moves_in_country as (
    select
        parent as area,
        year,
        nationality,
        sex,
        age_from,
        sum(value) as net,
        sum(abs(value)) as gross
    from {{ ref('int_estimate_ages') }}
    inner join {{ ref('int_areas') }} using (area)
    semi join (
        select * from {{ ref('int_estimate_fits') }}
        where has_parent_ages and status = 'converged'
    ) using (parent, year, sex)
    where component = 'net_migrants' and parent = {{ closed_country() }}
    group by all
)

select
    'warning' as severity,
    area,
    year,
    nationality,
    sex,
    sum(abs(net)) as amount
from moves_in_country
group by area, year, nationality, sex
having amount > greatest(2, 0.1 * sum(gross))
