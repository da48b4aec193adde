{#- A seed of your own may be confidential, so it is published only if you list it here. -#}
{% set seeds = [
    'conditions', 'county_changes', 'county_points',
    'era_address_words', 'era_aggregations', 'era_categories', 'era_column_shifts',
    'era_county_equivalents', 'era_duplicate_overrides', 'era_file_actions', 'era_grantee_aliases',
    'era_id_corrections', 'era_low_spenders', 'era_public_releases', 'era_vintages',
    'hsi_acs_columns', 'hsi_acs_detailed_lines', 'hsi_acs_identities', 'hsi_acs_layouts', 'hsi_alpha_weights',
    'hsi_gamma_weights', 'hsi_income_categories', 'hsi_pulse_answers', 'hsi_weeks',
    'nsp_coefficients', 'nsp_hud_correlations', 'nsp_urban_states', 'states'
] %}
{% set extras = ['era_problems', 'era_statuses', 'need_partial_areas', 'zip_prefixes'] if var('with_extras') else [] %}
{% for seed in seeds + extras %}
    select
        '{{ seed }}' as seed_name,
        cast(to_json(seed_row) as varchar) as cells  -- noqa: RF03
    from {{ ref(seed) }} as seed_row  -- noqa: AL05
    {{ 'union all' if not loop.last }}
{% endfor %}
