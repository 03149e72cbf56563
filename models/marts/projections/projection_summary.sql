-- A block takes the caveat of its areas' oldest life table.
with mortality as (
    select
        run,
        area,
        caveat,
        caveat_ja
    from {{ ref('int_mortality_caveats') }}
    union all
    select
        run,
        block as area,
        caveat,
        caveat_ja
    from {{ ref('int_mortality_caveats') }}
    inner join {{ ref('int_block_members') }} using (area)
    anti join (select area as block from {{ ref('areas') }}) using (block)
    qualify row_number() over (partition by run, block order by table_year asc nulls first, kind asc) = 1
),

empty as (
    select
        run,
        area,
        say('empty_base', to_json(bases)) as words
    from {{ ref('int_empty_bases') }} as bases
)

select
    scenario,
    method,
    totals.level,
    area,
    area_name,
    base_year,
    year,
    population,
    population * exp(-half_width) as lower_80,
    population * exp(half_width) as upper_80,
    interval_errors,
    interval_coverage,
    interval_note,
    {{ per_cent('population', 'whole') }} as population_share,
    population - base_population as growth,
    {{ per_cent('growth', 'base_population') }} as growth_rate,
    {{ per_cent('growth', 'if(abs(whole_growth) < 0.5, 0, whole_growth)') }} as share_of_growth,
    {{ per_cent('under_15', 'population') }} as share_under_15,
    {{ per_cent('aged_65_up', 'population') }} as share_65_up,
    {{ per_cent('aged_75_up', 'population') }} as share_75_up,
    {{ per_cent('under_15 + aged_65_up', 'round(population - under_15 - aged_65_up, 9)') }} as dependency_ratio,
    {{ per_cent('aged_65_up', 'round(population - under_15 - aged_65_up, 9)') }} as old_age_dependency_ratio,
    women_20_39,
    {{ per_cent('women_20_39 - base_women_20_39', 'base_women_20_39') }} as women_20_39_change,
    interval_note_ja,
    interval_source,
    coalesce(empty.words['en'], mortality.caveat) as caveat,
    coalesce(empty.words['ja'], mortality.caveat_ja) as caveat_ja,
    quoted.run is not null as is_quoted
from {{ ref('int_projected_totals') }} as totals
inner join {{ ref('int_intervals') }} using (run, level, area, year)
left join {{ ref('int_quoted_scenarios') }} as quoted using (run, level, area)
left join mortality using (run, area)
left join empty using (run, area)
inner join {{ ref('int_scenarios') }} using (run)
order by run, totals.level, area, year
