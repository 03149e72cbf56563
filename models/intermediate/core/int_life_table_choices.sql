-- The life table that serves each area, year and sex: its own, or that of an area above.
-- A blind choice takes none from after the year, unless there is no other. Then it takes the earliest.
with counted as (
    select distinct
        area,
        year
    from {{ ref('int_population') }}
    where not by_age
),

-- The indicators of migration take the nation's table in any year of moves.
wanted as (
    select * from counted
    union
    select
        {{ nation() }} as area,
        unnest([year, year + 1]) as year
    from (
        select year from {{ ref('stg_moves') }}
        union
        select year from {{ ref('stg_flows') }}
    )
),

tables as (
    select
        curves.curve,
        area as table_area,
        year as table_year,
        curves.sex as table_sex,
        curves.open_age,
        coalesce(
            bool_or(curves.source in ('deaths', 'citizens_deaths')) over (partition by area, year)
            and deaths.events < {{ fewest_events() }},
            false
        ) as is_thin
    from {{ ref('int_survival_curves') }} as curves
    left join ({{ yearly_events('int_deaths', 'deaths') }}) as deaths using (area, year)
    where curves.source != 'model'
),

-- A table for both sexes serves one that has none.
best_of_each_area as (
    select
        tables.*,
        years.year,
        sexes.sex,
        views.is_blind,
        abs(table_year - year) as years_off,
        -- A table that closes young says little of the ages at which most die, and counts as further off.
        years_off + greatest(85 - open_age, 0) as distance,
        (if(is_blind and table_year > year, table_year, 0), is_thin, table_sex != sex) as drawbacks
    from tables
    inner join (values ('male'), ('female'), ('total')) as sexes (sex) on tables.table_sex in (sexes.sex, 'total')
    cross join (select distinct year from wanted) as years
    cross join (values (true), (false)) as views (is_blind)
    qualify row_number() over (
        partition by table_area, year, sex, is_blind order by drawbacks, distance, table_year
    ) = 1
),

-- Among recent tables, the nearest area's. Among old ones, the nearest in time.
chosen as (
    select
        wanted.area,
        wanted.year,
        best.sex,
        best.is_blind,
        arg_min(best.curve, (drawbacks, if(years_off < {{ old_table_years() }}, 0, distance), ancestors.steps)) as curve
    from wanted
    inner join {{ ref('int_area_ancestors') }} as ancestors on wanted.area = ancestors.area
    inner join best_of_each_area as best on ancestors.ancestor = best.table_area and wanted.year = best.year
    group by all
),

models as (
    select
        curve,
        sex,
        unnest([true, false]) as is_blind
    from {{ ref('int_survival_curves') }}
    where source = 'model'
)

select
    area,
    year,
    sex,
    is_blind,
    coalesce(chosen.curve, models.curve) as curve
from wanted
cross join models
left join chosen using (area, year, sex, is_blind)
