{% set models = [
    'acs_input_notices',
    'era_content_input_notices',
    'era_correction_input_notices',
    'era_date_input_notices',
    'era_file_input_notices',
    'era_geocode_notices',
    'era_grantee_input_notices',
    'era_payment_notices',
    'era_template_input_notices',
    'era_value_input_notices',
    'nsp_input_notices',
    'nsp_notices',
    'nsp_value_input_notices',
    'profile_notices',
    'protection_notices',
    'pulse_input_notices',
    'settings_notices',
    'sharing_notices',
    'weights_input_notices',
] %}
{% for model in models %}
    select
        severity,
        method_name,
        file_name,
        message
    from {{ ref(model) }}
    {{ 'union distinct' if not loop.last }}
{% endfor %}
