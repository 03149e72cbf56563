select
    totals.area,
    start_year,
    end_year,
    totals.nationality,
    totals.sex,
    survival_source,
    totals.age_from,
    round(ends.population - starts.population) as change,
    round(totals.net_migrants_forward) as net_migrants
from net_migration_totals as totals
semi join report_rates using (area, start_year, end_year, nationality, sex, survival_source)
left join population_totals as starts
    on
        (starts.area, starts.year, starts.kind, starts.nationality, starts.sex)
        = (totals.area, totals.start_year, 'census', totals.nationality, totals.sex)
left join population_totals as ends
    on
        (ends.area, ends.year, ends.kind, ends.nationality, ends.sex)
        = (totals.area, totals.end_year, 'census', totals.nationality, totals.sex)
order by all
