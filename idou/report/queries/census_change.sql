-- The change is between two counts of one kind: censuses, else what stood in for them.
with changes as (
    select
        totals.area,
        totals.start_year,
        totals.end_year,
        totals.nationality,
        totals.sex,
        arg_min(ends.population - starts.population, list_position(['census', 'register', 'estimate'], starts.kind))
            as change
    from report_rates as totals
    inner join population_totals as starts
        on
            (starts.area, starts.year, starts.nationality, starts.sex)
            = (totals.area, totals.start_year, totals.nationality, totals.sex)
    inner join population_totals as ends
        on
            (ends.area, ends.year, ends.kind, ends.nationality, ends.sex)
            = (totals.area, totals.end_year, starts.kind, totals.nationality, totals.sex)
    group by all
)

select
    area,
    start_year,
    end_year,
    nationality,
    sex,
    totals.survival_source,
    totals.age_from,
    round(changes.change) as change,
    round(totals.net_migrants_forward) as net_migrants
from net_migration_totals as totals
semi join report_rates using (area, start_year, end_year, nationality, sex, survival_source)
left join changes using (area, start_year, end_year, nationality, sex)
order by all
