-- Net migrants by the survival of the headline rate, in five-year groups.
with cohorts as (
    select
        net_migration.*,
        rates.choice,
        rates.is_reliable,
        rates.is_relative
    from net_migration
    inner join (
        select * from own_rates
        where sex = 'total'
    ) as rates using (area, start_year, end_year, nationality, survival_source)
    qualify net_migration.sex != 'total' or count(distinct net_migration.sex) over (partition by area, choice) < 3
)

select
    area as key,
    choice,
    word(sex) as series,
    sex as style,
    ages(min(age_from), if(count(age_to) < count(*), null, max(age_to))) as x,
    whole_sum(net_migrants_forward) as value,
    any_value(phrases([choice, whom(nationality)])) as scope,
    any_value(is_reliable) as is_reliable,
    any_value(is_relative) as is_relative,
    any_value(survival_source) = 'life_table' as holds_errors
from cohorts
group by area, choice, end_year, sex, least(age_from // 5, 17)
order by key asc, end_year desc, choice desc, sex desc, min(age_from) asc;

select
    key,
    choice,
    sentences([net_by_age(list(shown)), if(bool_and(holds_errors), word('holds_errors'), null)]) as finding,
    any_value(scope) as scope,
    sentences([
        if(bool_and(is_reliable), null, word('cohort_migrants.uncertain')),
        if(bool_and(is_relative), word('cohort_migrants.relative'), null)
    ]) as note
from shown
group by key, choice;
