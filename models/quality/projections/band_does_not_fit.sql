-- An age band that cuts through an age group of every scenario.
select
    'warning' as severity,
    band as cause,
    band
from {{ ref('int_band_rates') }}
group by band
having not bool_or(fits)
