-- The life table that each area and year takes, and whether it is scaled to recorded deaths.
with deaths as ({{ yearly_events('int_deaths', 'deaths') }}),

life_tables as (
    select
        area,
        year,
        year as known_year,
        coalesce(bool_or(source != 'given' and source != 'both_sexes' and events < {{ fewest_events() }}), false)
            as is_thin
    from {{ ref('int_survival_curves') }}
    left join deaths using (area, year)
    group by area, year
    having bool_or(sex = 'total')
)

select * from ({{ choose_schedules('life_tables', 'deaths') }})
