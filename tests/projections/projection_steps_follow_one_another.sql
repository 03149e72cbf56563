with steps as (
    select
        scenario,
        level,
        area,
        start_year as year,
        sum(start_population) as start_population
    from {{ ref('projection_components') }}
    where sex = 'total'
    group by all
)

select * from steps
left join {{ ref('projection_summary') }} using (scenario, level, area, year)
where population is null or {{ differs('start_population', 'population') }}
