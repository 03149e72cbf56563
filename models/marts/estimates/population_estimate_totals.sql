with closed as (
    select * from {{ ref('int_closed_totals') }}
),

all_sexes as (
    select * from closed
    union all by name
    select
        area,
        year,
        nationality,
        'total' as sex,
        base_year,
        {{ strict_sum('base_population') }} as base_population,
        -- A term that only one sex has is in the population, so it must be in the equation too.
        sum(births) as births,
        sum(deaths) as deaths,
        sum(net_migrants) as net_migrants,
        sum(entries) as entries,
        sum(exits) as exits,
        sum(foreign_net_migrants) as foreign_net_migrants,
        sum(nationality_acquisitions) as nationality_acquisitions,
        sum(nationality_losses) as nationality_losses,
        {{ strict_sum('population') }} as population,
        {{ strict_sum('whole_persons') }} as whole_persons,
        {{ strict_sum('error_of_closure') }} as error_of_closure,
        {{ strict_sum('revised_population') }} as revised_population,
        {{ strict_sum('in_migrants') }} as in_migrants,
        {{ strict_sum('out_migrants') }} as out_migrants,
        sum(unrecorded_migrants) as unrecorded_migrants
    from closed
    group by area, year, nationality, base_year
    having count(*) = 2
),

assumptions as (
    select
        area,
        year,
        nationality,
        {{ assumption_list() }} as assumptions
    from {{ ref('int_estimate_assumptions') }}
    where about in ('totals', 'schedules')
    group by all
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    base_year,
    base_population,
    births,
    deaths,
    net_migrants,
    entries,
    exits,
    foreign_net_migrants,
    nationality_acquisitions,
    nationality_losses,
    population,
    whole_persons::bigint as whole_persons,
    error_of_closure,
    revised_population,
    in_migrants,
    out_migrants,
    assumptions,
    unrecorded_migrants
from all_sexes
inner join {{ ref('areas') }} using (area)
left join assumptions using (area, year, nationality)
order by area, year, nationality, sex
