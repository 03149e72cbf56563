{{ findings([
    'assumptions_made', 'citizens_not_prorated', 'base_is_no_census', 'borrowed_ages', 'model_migration',
    'component_missing', 'chain_ended', 'population_below_zero', 'age_group_below_zero', 'whole_persons_not_found',
    'areas_differ_from_parent', 'moves_do_not_cancel',
    'ages_margins_disagree', 'ages_empty_margin', 'ages_not_converged', 'ages_not_fitted_to_parent',
    'flows_margins_disagree', 'flows_empty_margin', 'flows_not_converged', 'flows_too_large',
    'flow_margin_not_usable', 'flow_margins_reconciled',
]) }}
