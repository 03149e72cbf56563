with areas as (
    select * from {{ ref('areas') }}
),

rates as (
    select
        rates.*,
        coalesce(pairs.kind, 'census') as kind,
        headlines.schedule is not null as is_headline,
        {{ ratio(
            "max(if(sex = 'male', l_last, null)) over both_sexes", "max(if(sex = 'female', l_last, null)) over both_sexes"
        ) }} as final_sex_ratio
    from {{ ref('int_total_rates') }} as rates
    left join {{ ref('int_headline_rates') }} as headlines using (schedule, rate_method)
    left join {{ ref('int_census_pairs') }} as pairs using (area, start_year, end_year, nationality, sex)
    window both_sexes as (
        partition by area, start_year, end_year, nationality, survival_source, rate_method, from_birth, last_age
    )
),

country as (
    select
        kind,
        start_year,
        end_year,
        nationality,
        sex,
        rate_method,
        l_last - 1 as tnmr
    from rates
    where area = {{ nation() }} and survival_source in ('life_table', 'published_survival')
    qualify row_number() over (
        partition by start_year, end_year, nationality, sex, rate_method order by is_headline desc, survival_source asc
    ) = 1
)

select
    areas.level,
    area,
    areas.area_name,
    start_year,
    end_year,
    nationality,
    sex,
    rates.survival_source,
    rate_method,
    rates.survival_from,
    rates.from_birth,
    rates.last_age,
    rates.smallest_cohort,
    l_last - 1 as tnmr,
    l_20 - 1 as tnmr_to_20,
    l_last - l_20 as tnmr_after_20,
    rates.final_sex_ratio,
    rates.ishikawa_sum,
    reproduction.nrr,
    reproduction.rrr,
    reproduction.rrr - reproduction.nrr as rrr_less_nrr,
    rates.is_headline,
    l_65 - 1 as tnmr_to_65,
    l_last * relative_error as standard_error,
    caveats.is_reliable,
    caveats.caveat,
    caveats.caveat_ja,
    caveats.is_relative,
    country.tnmr as country_tnmr
from rates
inner join {{ ref('int_rate_caveats') }} as caveats using (schedule, rate_method)
left join {{ ref('int_reproduction_rates') }} as reproduction using (schedule)
left join country using (kind, start_year, end_year, nationality, sex, rate_method)
inner join areas using (area)
order by area, start_year, end_year, nationality, sex, survival_source, rate_method
