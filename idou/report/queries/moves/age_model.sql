select
    area as key,
    year::varchar as choice,
    unnest([word('out_migrants'), worded('modelled', { 'series': word('out_migrants') })]) as series,
    unnest(['loss', 'model_total']) as style,
    rates.age_from as x,
    unnest([migration_rate, fitted_rate]) as value,
    ages(rates.age_from, rates.age_to) as ages,
    word('total') as who,
    r_squared,
    model_peak_age,
    in_language(caveat, caveat_ja) as caveat,
    phrases([moved_in(year, basis, interval_years), whom(nationality)]) as scope
from migration_age_model_rates as rates
inner join migration_age_models using (level, area, is_national, year, basis, interval_years, nationality, sex)
inner join subjects using (level, area)
where not is_national and sex = 'total' and nationality != 'foreign'
qualify
    dense_rank() over (
        partition by area, if(is_one_of_many, null, year)
        order by year desc, basis asc, interval_years asc, nationality desc
    ) = 1
order by key asc, year desc, style asc, x asc;

select
    key,
    choice,
    worded('age_model.finding', shown) as finding,
    scope,
    sentences([worded('model_fit', shown), caveat]) as note
from shown
where style = 'loss'
qualify row_number() over (partition by key, choice order by value desc, x asc) = 1;
