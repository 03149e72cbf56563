select * from {{ ref('migration_change_decomposition') }}
where
    {{ differs('rate_effect + structure_effect', 'standard_cmi - cmi') }}
    or {{ differs('migrants + rate_effect_migrants + structure_effect_migrants', 'standard_migrants') }}
