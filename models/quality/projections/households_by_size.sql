-- Households that come from their size, for want of headship rates.
select
    'note' as severity,
    source as variant,
    count(distinct area) as amount
from {{ ref('projected_households') }}
where source in ('size_trend', 'constant_size')
group by all
