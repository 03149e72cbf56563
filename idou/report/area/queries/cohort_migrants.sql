-- The latest period's net migrants by the headline's survival, in five-year groups.
with cohorts as (
    select
        *,
        least(age_from // 5 * 5, 85) as first_age
    from net_migration
    semi join latest_rates using (area, start_year, end_year, nationality, survival_source)
    where area = getvariable('area')
    qualify sex != 'total' or count(distinct sex) over () < 3
)

select
    format(word('sex_in'), word(replace(sex, 'total', 'both_sexes')), start_year || '–' || end_year) as series,
    ages(first_age, if(count(age_to) < count(*), null, max(age_to))) as x,
    if(count(net_migrants_forward) = count(*), sum(net_migrants_forward), null) as value
from cohorts
group by sex, start_year, end_year, first_age
order by sex desc, first_age asc
