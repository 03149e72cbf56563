-- The rates that may be ranked and mapped.
select
    area,
    start_year,
    end_year,
    sex,
    tnmr,
    tnmr_to_20,
    tnmr_after_20,
    final_sex_ratio,
    last_age
from report_rates
where is_reliable
order by all
