-- Each cohort's five-year transitions, by its age at their end, and the share of its survivors who left.
with plans as (
    {{ plans_with('transitions') }}
),

-- A band is a group of the moves whose edges the plan has too.
bands as (
    select
        plans.run,
        moves.area,
        moves.sex as given_sex,
        least(moves.age_from // 5 * 5, plans.open_age) as band,
        sum(moves.in_migrants) as in_migrants,
        sum(moves.out_migrants) as out_migrants
    from plans
    inner join {{ ref('int_move_sources') }} as sources using (level, base_year)
    inner join {{ ref('int_area_moves') }} as moves using (basis, interval_years, nationality)
    where
        interval_years = 5 and moves.by_age and moves.year = sources.moves_year
        and sources.by_sex = (moves.sex != 'total')
    group by all
),

-- The count nearest to the census that asked. A later one is no use to a backtest.
counts as (
    select
        plans.run,
        plans.open_age,
        counts.area,
        arg_min(counts.year, (abs(counts.year - sources.moves_year), counts.year)) as year
    from plans
    inner join {{ ref('int_move_sources') }} as sources using (level, base_year)
    inner join {{ ref('int_chosen_counts') }} as counts using (level)
    where
        sources.interval_years = 5 and counts.is_wanted and counts.open_age >= plans.open_age
        and counts.year <= greatest(base_year, sources.moves_year)
    group by all
),

people as (
    select
        run,
        area,
        sex,
        least(age_from, open_age) as age_from,
        sum(population) as population
    from counts
    inner join {{ ref('int_chosen_counts_by_age') }} using (area, year)
    where age_from > 0
    group by all
),

bands_by_sex as (
    select
        bands.*,
        sexes.sex
    from bands
    inner join {{ both_sexes() }} on bands.given_sex in (sexes.sex, 'total')
),

shared as (
    select
        people.*,
        coalesce({{ ratio('people.population', 'sum(people.population) over band') }}, 1 / count(*) over band) as part,
        coalesce(bands.in_migrants * part, 0) as in_migrants,
        coalesce(bands.out_migrants * part, 0) as out_migrants
    from people
    asof inner join bands_by_sex as bands
        on people.run = bands.run and people.area = bands.area and people.sex = bands.sex and age_from >= bands.band
    window band as (partition by people.run, people.area, bands.given_sex, bands.band)
)

select
    run,
    area,
    sex,
    age_from,
    in_migrants,
    out_migrants,
    -- Those who lived here five years before are the count less the arrivals, and those who left.
    least(coalesce({{ ratio('out_migrants', 'greatest(population - in_migrants, 0) + out_migrants') }}, 0), 0.999)
        as leaving_share
from shared
