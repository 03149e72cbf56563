select
    area,
    start_year,
    end_year,
    sex,
    tnmr,
    tnmr_to_20,
    tnmr_after_20,
    final_sex_ratio,
    last_age,
    round(smallest_cohort) as smallest_cohort
from total_net_migration_rates
semi join report_periods using (level, start_year, end_year, nationality, survival_source, from_birth)
where rate_method = 'forward' and tnmr is not null
order by all
