-- Note 8: daughters per girl born, if cohorts change as they did in the period (RRR) or by deaths alone (NRR).
{% set period = 'area, start_year, end_year, nationality' %}

with women as (
    select
        *,
        first(start_population) over by_age as daughters,
        product({{ ratio('end_population', 'start_population') }}) over by_age as present,
        product({{ ratio('closed_population', 'start_population') }}) over by_age as surviving,
        bool_and(coalesce(follows_on and start_population > 0 and end_population + closed_population >= 0, false))
            over by_age
        and min(age_from) over by_age = 0 and age_to is not null as is_known
    from {{ ref('int_net_migration_steps') }}
    where sex = 'female' and survival_from is not null
    window by_age as (partition by schedule order by age_from)
),

-- Mothers in a group such as under 20 or 45+ count at its nearest age of childbearing.
births as (
    select
        area,
        year,
        nationality,
        births,
        if(age_from < 15 and age_to < 20, age_to, age_from) as youngest,
        if(age_to is null and age_from >= 40, age_from, age_to) as oldest
    from {{ ref('int_births') }}
    where by_age and sex = 'total' and births is distinct from 0
),

mothers as (
    select
        {{ period }},
        youngest // years * years as age_from,
        if(bool_and(youngest // years is not distinct from oldest // years), {{ strict_sum('births') }}, null) as born
    from {{ ref('int_census_pairs') }}
    inner join births using (area, nationality)
    where sex = 'female' and year between start_year and end_year
    group by {{ period }}, youngest // years * years
),

fertility as (
    select
        schedule,
        present,
        surviving,
        if(
            is_known,
            {{ ratio('daughters * born', 'mid_population * sum(born) over (partition by schedule)') }},
            null
        ) as daughters_per_woman
    from mothers
    inner join (select distinct schedule, {{ period }} from women) using ({{ period }})
    left join (select * exclude ({{ period }}) from women) using (schedule, age_from)
)

select
    schedule,
    {{ strict_sum('daughters_per_woman * surviving') }} as nrr,
    {{ strict_sum('daughters_per_woman * present') }} as rrr
from fertility
group by schedule
