-- Recorded deaths too far from the life table's to be fitted. Among few people that is chance.
select
    if(greatest(max(expected_deaths), max(deaths)) >= 100, 'warning', 'note') as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    max(deaths) as amount,
    arg_max(expected_deaths, deaths) as expected,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_mortality_levels') }}
inner join {{ ref('int_census_pairs') }} using (pair)
where not is_credible and expected_deaths is not null
group by area, start_year, end_year
