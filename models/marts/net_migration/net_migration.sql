with cohorts as (
    select
        *,
        end_year - start_year as years,
        -- Nobody in the whole country at the first census leaves census survival undefined.
        if(survival_source = 'census' and survival_ratio is null and end_population > 0, null, net_migrants)
            as net_migrants_forward,
        if(start_population + end_population = 0 and survival_from is not null, 0, (
            {{ ratio('end_population', 'survival_ratio') }} - start_population
        )) as net_migrants_reverse
    from {{ ref('int_net_migration') }}
)

select
    level,
    area,
    area_name,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    age_from,
    nullif(last_age, 999) as age_to,
    if(age_from >= years, age_from - years, null) as start_age_from,
    if(age_from >= years, nullif(last_age, 999) - years, null) as start_age_to,
    survival_from,
    start_population,
    survival_ratio,
    closed_population,
    end_population,
    net_migrants_forward,
    net_migrants_reverse,
    (net_migrants_forward + net_migrants_reverse) / 2 as net_migrants_average,
    coalesce(published_start_rate, {{ ratio('net_migrants_forward', 'start_population') }})
        as rate_on_start_population,
    coalesce(published_closed_rate, {{ ratio('net_migrants_forward', 'closed_population') }})
        as rate_on_closed_population,
    {{ ratio('net_migrants_forward', 'end_population') }} as rate_on_end_population
from cohorts
inner join {{ ref('areas') }} using (area)
order by {{ period_keys() }}, survival_source, age_from
