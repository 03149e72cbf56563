with runs as (
    select * from {{ ref('int_scenarios') }}
    where needs_ages
),

block_members as (
    select * from {{ ref('int_block_members') }}
),

projected as (
    select
        run,
        area,
        year,
        age_from,
        male,
        female
    from {{ ref('int_projected_population') }}
    semi join block_members using (area)
),

cells as (
    select
        run,
        area,
        year,
        sex,
        age_from,
        ages.population,
        last_group
    from {{ ref('int_scenario_past_counts') }}
    inner join {{ ref('int_chosen_counts_by_age') }} as ages using (area, year)
    union all by name
    select * from (unpivot projected on male, female into name sex value population)
),

-- An old census may close its ages earlier, and then the block's end there in that year.
closed as (
    select
        cells.*,
        block,
        block_name,
        members,
        least(open_age, min(last_group) over (partition by run, block, year)) as block_open_age
    from cells
    inner join runs using (run)
    inner join block_members using (area)
),

pyramids as (
    select
        run,
        block,
        block_name,
        year,
        sex,
        least(closed.age_from, block_open_age)::integer as age_from,
        block_open_age,
        sum(population) as population
    from closed
    group by run, block, block_name, year, sex, least(closed.age_from, block_open_age), block_open_age, members
    having count(distinct area) = members
)

select
    runs.scenario,
    pyramids.block,
    pyramids.block_name,
    runs.base_year,
    pyramids.year,
    pyramids.year > runs.base_year as is_projected,
    pyramids.sex,
    pyramids.age_from,
    {{ group_end('block_open_age', 'if(year < base_year, 5, step_years)') }} as age_to,
    pyramids.population,
    {{ per_cent('population', 'sum(population) over (partition by run, block, year)') }} as share_of_block
from pyramids
inner join runs using (run)
order by run, block, year, sex, age_from
