-- At the ages that the model was fitted to, with its curve. Where there is no model, the rates alone.
with modelled as (
    select * from migration_age_model_rates
    where is_national
),

rates as (
    select * from modelled
    union all by name
    select * from migration_by_age
    anti join modelled using (level, year, basis, interval_years, nationality, sex)
),

tables as (
    select * from rates
    where nationality != 'foreign' and migration_rate is not null and not is_unborn(basis, interval_years, age_to)
    qualify dense_rank() over (partition by level, year order by basis asc, interval_years asc, nationality desc) = 1
),

sexes as (
    select * from tables
    qualify sex != 'total' or count(distinct sex) over (partition by level, year) < 3
)

select
    'moves:' || level as key,
    year::varchar as choice,
    unnest([word(sex), worded('modelled', { 'series': word(sex) })]) as series,
    unnest([sex, 'model_' || sex]) as style,
    age_from as x,
    unnest([migration_rate, fitted_rate]) as value,
    ages(sexes.age_from, sexes.age_to) as ages,
    word(sex) as who,
    models.r_squared,
    models.model_peak_age,
    in_language(models.caveat, models.caveat_ja) as caveat,
    phrases([worded('at_level', { 'level': level }), moved_in(year, basis, interval_years), whom(nationality)]) as scope
from sexes
left join (
    select * exclude (age_from, age_to) from migration_age_models
    where is_national
) as models using (level, year, basis, interval_years, nationality, sex)
order by key asc, year desc, sex desc, starts_with(style, 'model') asc, x asc;

with peaks as (
    select * from shown
    where not starts_with(style, 'model')
    qualify row_number() over (partition by key, choice, series order by value desc, x asc) = 1
)

select
    key,
    choice,
    arg_max(worded('age_profile.finding', peaks), (value, style)) as finding,
    any_value(scope) as scope,
    sentences(list_append(
        list(worded('model_fit', peaks) order by style desc) filter (where r_squared is not null),
        first(caveat order by style)
    )) as note
from peaks
group by key, choice;
