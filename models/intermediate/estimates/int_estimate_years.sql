-- The years to estimate: from each area's census to its next, as far as there are births or deaths.
-- In all the estimates, a census is whatever serves as one. `base_kind` keeps the kinds apart.
with censuses as (
    select
        area,
        kind as base_kind,
        year as base_year,
        nationality,
        sex,
        population as census_population
    from {{ ref('int_population') }}
    inner join {{ ref('int_serving_counts') }} using (area, kind, year)
    where purpose = 'estimates' and not by_age and population is not null
),

next_censuses as (
    select
        area,
        nationality,
        base_year,
        lead(base_year) over (partition by area, nationality order by base_year) as next_census_year
    from censuses
    group by area, nationality, base_year
),

bases as (
    select
        *,
        max(if(nationality = 'total', census_population, null)) over people as everyone,
        coalesce(
            max(if(nationality = 'foreign', census_population, null)) over people,
            greatest(everyone - max(if(nationality = 'citizen', census_population, null)) over people, 0)
        ) as foreigners,
        nationality = 'citizen' and not bool_or(nationality = 'foreign') over people as is_unprorated
    from censuses
    inner join next_censuses using (area, nationality, base_year)
    left join (
        select * rename (base_year as next_census_year, census_population as next_census_population) from censuses
    ) using (area, base_kind, nationality, sex, next_census_year)
    window people as (partition by area, base_year, sex)
    -- The sexes are estimated apart and added up, unless the census does not tell them apart.
    qualify (sex = 'total') = (count_if(sex != 'total') over (partition by area, base_year, nationality) < 2)
),

national as (
    select
        base_kind,
        base_year,
        nationality,
        sex,
        census_population as national_population,
        foreigners as national_foreigners
    from bases
    where area = {{ nation() }}
),

-- The first calendar year counts though it makes no whole estimate year, so that a chain can say what it lacks.
span as (
    select
        min(calendar_year + (month >= {{ setting('census_month') }})::integer) as first_year,
        greatest(max(calendar_year) filter (where month = 0), (
            select max(year) from {{ ref('int_estimate_periods') }}
            where component in ('births', 'deaths')
        )) as last_year
    from {{ ref('int_estimate_events') }}
    where component in ('births', 'deaths')
)

select
    area,
    nationality,
    sex,
    base_kind,
    base_year,
    unnest(generate_series(base_year + 1, least(next_census_year, last_year)))::integer as year,
    census_population,
    is_unprorated,
    next_census_year,
    next_census_population,
    {{ ratio('census_population', 'national_population') }} as share_of_nation,
    coalesce({{ ratio('foreigners', 'national_foreigners') }}, share_of_nation) as share_of_foreigners
from bases
left join national using (base_kind, base_year, nationality, sex)
inner join span on bases.base_year + 1 >= span.first_year
where nationality != 'foreign'
