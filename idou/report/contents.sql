-- name: opening_area
with sizes as (
    select area, arg_max(population, (year, nationality)) as population from population_totals
    where sex = 'total'
    group by area
)

select area from areas
left join sizes using (area)
order by if(count(*) over (partition by level) >= 10, depth, 100 - depth), population desc nulls last, area
limit 1

-- name: places
select area, name, area_name, parent, level, lat, lon from places

-- name: keep_neighbours
create temporary table outlined_neighbours as from pairs

-- name: projected_years
select min(year), max(year), bool_or(year = getvariable('chosen_year'))
from yearly_population_totals
semi join subjects using (area)
inner join projection_scenarios using (scenario)
where is_quoted and year > base_year

-- name: areas
select
    own.area,
    own.name,
    heads.name,
    concat(own.area_name, e'\t', own.area_name_en, e'\t', heads.area_name, e'\t', heads.area_name_en),
    (select map(list(whom), list(key)) from keys where keys.area = own.area and key is not null)
from subjects as own
left join places as heads on own.head = heads.area
order by own.depth, own.area

-- name: mapped_groups
select key, list(area order by area) from members
where role = 'member' and not starts_with(key, 'neighbours:')
group by key

-- name: is_synthetic
select coalesce(bool_or(is_synthetic), false) from data_sources

-- name: warnings
select issue from data_issues where severity = 'warning' limit 1
