-- name: spans
-- Each subject's step gives the level and the year of everything that it can start from.
with levels as (select area, level from raw.areas),

population as (select distinct level, year, kind, age_from is not null as by_age from raw.population join levels using (area)),
deaths as (select distinct level, year, age_from is not null as by_age from raw.deaths join levels using (area)),
births as (select distinct level, year from raw.births join levels using (area)),
moves as (select distinct level, year, age_from is not null as by_age from raw.moves join levels using (area)),
flows as (select distinct level, year, age_from is not null as by_age from raw.flows join levels on destination = area),
censuses as (select level, year from population where by_age and kind = 'census'),

populations as (from population),
life_tables as (
    select level, year from raw.life_tables join levels using (area)
    union (select level, year from deaths where by_age intersect select level, year from population where by_age)
),
migration as (from moves union from flows),
migration_by_age as (from migration where by_age),
distances as (from flows where exists (from raw.distances) or exists (from raw.areas where lat is not null)),
net_migration as (from censuses qualify count(*) over (partition by level) > 1),
estimates as (
    from (from births intersect select level, year from deaths) as events
    where year > (select min(year) from censuses where censuses.level = events.level)
),
projections as (select level, max(year) as year from net_migration group by level)

select level, min(year), max(year) from {subject} group by level order by level
