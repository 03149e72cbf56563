-- The mart's rates are read off the survivors, and must be the ones that went in.
select * from {{ ref('life_tables') }} as tables
inner join {{ ref('int_life_table_inputs') }} as inputs using (area, year, sex, age_from, source)
where
    inputs.is_possible and tables.age_to is not null and tables.qx < 0.999 and tables.lx > 1
    and if(inputs.qx is null, {{ differs('tables.mx', 'inputs.mx') }}, {{ differs('tables.qx', 'inputs.qx') }})
