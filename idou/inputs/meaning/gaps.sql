-- name: add_parts
with places as (
    select
        *,
        list_contains($regions::varchar[], {area}::varchar) as is_region,
        -- Neither a ward, nor written as a part of a town.
        not regexp_matches({area}::varchar, '›|区$') as is_city
    from facts
),

marked as (
    select
        *,
        -- For a region or a city itself, moves within it are no migration.
        case part when 'within_region' then is_region when 'within_city' then is_city else false end as is_inside,
        case part when 'beyond_region' then is_region when 'beyond_city' then is_city else false end as is_enough
    from places
),

parts as (
    select
        -- Beside all the moves from beyond a city, those from its region are listed again.
        * replace (
            if(is_inside or part like '%_region' and bool_or(part = 'beyond_city') over by_measure, 0, value) as value
        ),
        count(distinct part) over by_measure as needed,
        -- Moves from within a region or a city are not all, and for its parts nor are those from beyond it.
        (
            bool_or(part = 'within_region') over by_measure != bool_or(part = 'beyond_region') over by_measure
            or needed = 1 and part like '%_city'
        ) and not is_enough as lacks_a_part
    from marked
    window by_measure as (partition by measure)
)

select
    {keys},
    min(source_line) as source_line,
    case
        when bool_or(part is null) and not bool_or(is_inside or is_enough) then any_value(value) filter (part is null)
        when bool_or(lacks_a_part) then null
        when count(value) filter (part is not null) = max(needed) or $is_absent_zero and count(value) = count(*)
            then sum(value) filter (part is not null)
    end as value,
    bool_and(part is not null and lacks_a_part) as lacks_a_part,
    bool_and(part is not null and not lacks_a_part) and count(value) = count(*) and count(*) < max(needed) as lacks_rows,
    arg_min(cell, value is not null) as cell
from parts
group by {keys}
order by source_line, {keys}

-- name: absent
-- A series is all that has the same keys but for the area and the year, and is split in the same ways.
with cells as (
    select
        *,
        struct_pack(others := row({joined}), by_month := month is not null, by_sex := sex != 'total',
            by_age := {age} != 'total') as series
    from (select area, year, month, sex, {age}, {age}_from, {age}_to, source_line, {others} from given)
    where {age} != 'unknown'
),

-- An area that has other rows in a year, but none of this series, may have been counted in another way.
slices as (
    select area, year, series, min(source_line) as source_line, true as has_rows from cells group by all
    union all
    select area, year, series, source_line, false
    from (select area, series, min(source_line) as source_line from cells group by all)
    join (select distinct year, series from cells) using (series)
    anti join cells using (area, year)
),

listed_ages as (
    select distinct series, {age}::varchar as age, {age}_from as first_age, {age}_to as last_age from cells
),

-- Ages at which nobody is counted anywhere, between the others and after them.
unlisted_ages as (
    select
        *,
        concat(first_age, case when last_age is null then '+' when last_age > first_age then '-' || last_age end) as age
    from (
        select
            series,
            max(coalesce(last_age, 999)) over (partition by series order by first_age) + 1 as first_age,
            lead(first_age) over (partition by series order by first_age) - 1 as last_age
        from listed_ages where first_age is not null
        union all
        select series, 0, min(first_age) - 1 from listed_ages where first_age is not null group by series
    )
    where first_age <= coalesce(last_age, 130)
),

wanted as (
    select *
    from slices
    join (select distinct year, series, month from cells) using (year, series)
    join (select distinct series, sex from cells) using (series)
    join (
        select *, true as is_within from listed_ages
        union all by name
        select *, false as is_within from unlisted_ages
    ) using (series)
    join (select distinct series, {joined} from cells) using (series)
)

select
    area, year, month, sex, {joined},
    age as {age}, first_age as {age}_from, last_age as {age}_to,
    source_line, -- A total already shows whether the absent ages are nobody.
    is_within and has_rows and (area, year) not in (select (area, year) from cells where {age} = 'total') as is_within
from wanted
where not exists (
    from cells
    where (cells.area, cells.year, cells.series, cells.sex) = (wanted.area, wanted.year, wanted.series, wanted.sex)
        and cells.month is not distinct from wanted.month
        and (
            first_age is null
            or cells.{age}_from <= coalesce(last_age, 999) and first_age <= coalesce(cells.{age}_to, 999)
        )
)
-- Of groups that overlap, as 85+ and 85-89 of different years may, the first will do.
qualify first_age is null or first_age > coalesce(max(coalesce(last_age, 999)) over (
    partition by area, year, series, sex, month
    order by first_age, last_age rows between unbounded preceding and 1 preceding
), -1)
order by area, year, first_age
