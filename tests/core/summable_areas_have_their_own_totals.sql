-- All the rows within an area add up to its total, or to more where its smaller areas' own counts exceed it.
with summed as (
    select
        ancestor as area,
        year,
        sum(population) as summed,
        max(steps) > 0 as is_divided
    from {{ ref('summable_populations') }}
    inner join {{ ref('int_area_ancestors') }} using (area)
    group by all
),

counted as (
    select * rename (whole_nationality as nationality, whole_sex as sex) from {{ ref('int_summable_areas') }}
    where measure = 'population'
)

select * from counted
inner join {{ ref('population_totals') }} using (area, year, kind, nationality, sex)
left join summed using (area, year)
where summed is null or summed < population - 0.5 or summed > population + 0.5 and not is_divided
