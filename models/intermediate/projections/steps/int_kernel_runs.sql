-- The runs by sex and age, as the kernel takes them: each with its outset and its leader, which comes before it.
select
    runs.*,
    runs.purpose like 'backtest%' as is_for_backtests,
    bases.depth,
    evidence.evidence_year,
    outsets.outset,
    leaders.leader
from {{ ref('int_runs') }} as runs
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_evidence_years') }} as evidence on runs.run = evidence.run
left join {{ ref('int_outsets') }} as outsets on runs.run = outsets.run
left join {{ ref('int_leaders') }} as leaders on runs.run = leaders.run
where runs.rates_source != 'totals'
