select
    area as key,
    word('vision.' || variant) as series,
    variant as style,
    year as x,
    population as value
from population_vision_paths
semi join subjects using (area)
where variant != 'closed'
qualify count(*) over (partition by area, variant) > 1 and max(population) over (partition by area) > 0
order by key, variant, x;

with settings as (
    select
        any_value(value) filter (where name = 'vision_fertility') as fertility,
        any_value(value) filter (where name = 'vision_fertility_year') as by_year
    from data_provenance
    where kind = 'setting'
),

finals as (
    select
        key,
        max(x) as year,
        any_value(value) filter (where style = 'pattern_1') as pattern_1,
        any_value(value) filter (where style = 'simulation_1') as simulation_1,
        any_value(value) filter (where style = 'simulation_2') as simulation_2
    from ends
    group by key
)

select
    key,
    worded('vision.finding', finals) as finding,
    sentences([
        worded('vision.explained', settings),
        -- Outside Japan, the mart's word on IPSS would only puzzle.
        if(
            baseline_kind = 'own' and 'JP' not in (select places.area from places),
            word('vision.own_baseline'), for_reader(caveat, caveat_ja)
        )
    ]) as note
from finals
cross join settings
inner join population_vision on finals.key = population_vision.area;
