select
    'all' as key,
    in_language(name_en, name_ja) as indicator,
    formula,
    source
from glossary
where
    mart in (
        select coverage.mart from data_coverage as coverage
        where coverage.is_filled) and glossary.indicator in (
        'cmi',
        'mei',
        'anmr',
        'in_rate',
        'out_rate',
        'preference_index',
        'mean_distance_km',
        'median_distance_km',
        'tnmr',
        'tnmr_to_20',
        'tnmr_after_20',
        'tnmr_to_65',
        'final_sex_ratio',
        'total_fertility_rate',
        'social_change',
        'mape'
    )
order by mart, glossary.indicator;

select 'all' as key;
