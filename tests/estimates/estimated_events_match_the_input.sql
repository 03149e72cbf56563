-- An area's births and deaths of one sex are its input rows' shares of the year, reached without the model's months,
-- recipes and sums. Only plain yearly counts are checked: months and unknown areas have rules of their own.
with given as (
    select
        *,
        'births' as component
    from {{ ref('stg_births') }}
    union all by name
    select
        *,
        'deaths' as component
    from {{ ref('stg_deaths') }}
),

plain as (
    select * rename (year as labelled_year) from given
    qualify
        bool_and(month is null and area not in ('unknown', 'abroad')) over (partition by component, year)
        and age = 'total' and birth_year is null and value is not null and sex != 'total'
),

recorded as (
    select
        component,
        area,
        year,
        nationality,
        sex,
        sum(value * {{ share_of_events('labelled_year', 'year - 1', 'year') }}) as events
    from plain
    cross join lateral (values (labelled_year), (labelled_year + 1)) as estimate_years (year)
    group by all
    having sum({{ share_of_events('labelled_year', 'year - 1', 'year') }}) > 0.999 and count(*) = 2
)

select * from recorded
inner join {{ ref('population_estimate_totals') }} using (area, year, nationality, sex)
where {{ differs("if(component = 'births', births, deaths)", 'events') }}
