{#
    Each column of `bounds` is null, or a finite number within its [lowest, highest], but for rounding.
    A bound is a number, an SQL expression on the same row, or null for none.
    A failure stops publishing, so a range must hold for any valid input: what is only unlikely is a finding.
#}
{% test ranges(model, bounds) %}
    select * from {{ model }}
    where {{ out_of_bounds(bounds) }}
{% endtest %}
