-- Each projected area's total in every year. Where a run is held to the levels above, their later counts hold
-- between its steps too. What assumptions add comes evenly, from the evidence year on.
with runs as (
    select
        scenarios.*,
        outsets.outset,
        evidence.evidence_year,
        leaders.leader
    from {{ ref('int_scenarios') }} as scenarios
    inner join {{ ref('int_evidence_years') }} as evidence on scenarios.run = evidence.run
    left join {{ ref('int_outsets') }} as outsets on scenarios.run = outsets.run
    left join {{ ref('int_leaders') }} as leaders on scenarios.run = leaders.run
),

baselines as (
    select * from {{ ref('int_yearly_baselines') }}
),

families as (
    select
        run,
        outset,
        base_year,
        area,
        ancestor,
        counts.population as base_population
    from runs
    inner join {{ ref('int_scenario_areas') }} as members using (scenario)
    inner join (select * rename (area as ancestor, year as base_year) from {{ ref('int_chosen_counts') }}) as counts
        using (ancestor, base_year)
    where leader is not null and area != ancestor
    qualify {{ are_same_people('sum(members.base_population) over (partition by run, ancestor)', 'counts.population') }}
),

counted as (
    select
        outset,
        area as ancestor,
        years,
        sum(growth) over so_far as growth
    from {{ ref('int_later_growth') }}
    where is_own
    window so_far as (partition by outset, area order by years)
    qualify sum(known_share) over so_far > years - 1e-6
),

-- The smallest area above that has a count for the year.
nearest as (
    select
        run,
        area,
        ancestor,
        base_year + years as year,
        base_population * exp(growth) as count_above
    from families
    inner join counted using (outset, ancestor)
    qualify row_number() over (partition by run, area, years order by base_population, ancestor) = 1
),

families_then as (
    select
        run,
        ancestor,
        year,
        sum(population) as population,
        sum(if(is_fixed, 0, population)) as free_population
    from baselines
    inner join families using (run, area)
    semi join nearest using (run, ancestor, year)
    group by all
),

shifted as (
    select
        baselines.*,
        if(is_fixed, 0, baselines.population * {{ ratio('count_above - families_then.population', 'free_population') }})
            as shift
    from baselines
    left join nearest using (run, area, year)
    left join families_then using (run, ancestor, year)
),

-- Both run in straight lines between the years that have a value.
bracketed as (
    select
        *,
        {% for measure in ['shift', 'by_assumptions'] %}
            last_value(if({{ measure }} is null, null, [year, {{ measure }}]) ignore nulls) over so_far
                as {{ measure }}_before,
            first_value(if({{ measure }} is null, null, [year, {{ measure }}]) ignore nulls) over onwards
                as {{ measure }}_after,
        {% endfor %}
        greatest(by_assumptions_before[1], least(evidence_year, by_assumptions_after[1] - 1)) as assumed_from
    from shifted
    inner join runs using (run)
    window
        so_far as (partition by run, area order by year),
        onwards as (so_far rows between current row and unbounded following)
)

select
    run,
    area,
    year,
    greatest(
        population
        + {{ on_line('shift_before[1]', 'shift_before[2]', 'shift_after') }}
        + {{ on_line('assumed_from', 'by_assumptions_before[2]', 'by_assumptions_after') }},
        0
    ) as population
from bracketed
