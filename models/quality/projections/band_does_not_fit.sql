-- An age band that cuts through the open group of every scenario, or that only graduated ages give.
select
    if(bool_or(fits), 'note', 'warning') as severity,
    if(bool_or(fits), 'graduated', 'open_group') as variant,
    band as cause,
    band
from {{ ref('int_band_rates') }}
group by band
having not bool_or(fits and not is_graduated)
