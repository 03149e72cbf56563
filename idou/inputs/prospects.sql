-- name: spans
-- Each subject's step gives the level and the year of everything that it can start from.
with levels as (select area, level from raw.areas),

population as (select distinct level, year, kind, age_from is not null as by_age from raw.population join levels using (area)),
deaths as (select distinct level, year, age_from is not null as by_age from raw.deaths join levels using (area)),
births as (select distinct level, year from raw.births join levels using (area)),
moves as (select distinct level, year, age_from is not null as by_age from raw.moves join levels using (area)),
flows as (select distinct level, year, age_from is not null as by_age from raw.flows join levels on destination = area),
-- As in int_serving_counts, a register or estimates stand in for a level's censuses.
series as (
    select level, kind, list_position(['census', 'register', 'estimate'], kind) as preference,
        min(year) as first_year, max(year) as last_year, list(year) as years
    from population where by_age group by level, kind
),

populations as (from population),
life_tables as (
    select level, year from raw.life_tables join levels using (area)
    union (select level, year from deaths where by_age intersect select level, year from population where by_age)
),
migration as (from moves union from flows),
migration_by_age as (from migration where by_age),
distances as (from flows where exists (from raw.distances) or exists (from raw.areas where lat is not null)),
paired as (
    from series where last_year > first_year
    qualify preference = min(preference) over (partition by level)
),
-- A yearly series is taken every five years, back from its last.
net_migration as (
    select level, year from paired, unnest(years) as counted (year)
    where kind = 'census' or (last_year - year) % 5 = 0 or len(years) <= greatest(last_year - first_year, 5)
),
estimates as (
    from (from births intersect select level, year from deaths) as events
    where year > (select arg_min(first_year, preference) from series where series.level = events.level)
),
projections as (select level, last_year as year from paired)

select level, min(year), max(year) from {subject} group by level order by level
