select
    area,
    start_year,
    end_year,
    sex,
    from_birth,
    tnmr,
    tnmr_to_65,
    standard_error,
    is_reliable,
    if(is_relative, country_tnmr, null) as country_tnmr,
    country_to_65,
    in_language(caveat, caveat_ja) as caveat
from report_rates
left join (
    select
        start_year,
        end_year,
        sex,
        tnmr as country_tnmr,
        tnmr_to_65 as country_to_65
    from report_rates
    where level = 'country'
) using (start_year, end_year, sex, country_tnmr)
order by all
