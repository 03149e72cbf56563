{{ findings([
    'ages_prorated',
    'ages_far_from_total',
    'count_missing',
    'count_dates_differ',
    'parts_differ_from_total',
    'summed_from_listed_areas',
    'incomplete_year',
    'area_not_known',
    'unknown_nationality_not_prorated',
    'life_table_not_usable',
    'life_table_impossible',
    'few_deaths',
]) }}
