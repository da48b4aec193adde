{% set states = "string_agg(coalesce(state_code, state_fips), ', ' order by state_code, state_fips)" %}
{{ notice(
    'warning', 'NSP', 'null',
    "'These states have no foreclosure total, and so no estimates: ' || " ~ states ~ " || '.'"
) }}
from {{ ref('nsp_state') }}
where foreclosure_starts is null
having count(*) > 0
union all
{{ notice(
    'warning', 'NSP', 'null',
    "'Your totals lack these states, so sums of HUD''s county file stand in: ' || " ~ states ~ " || '.'"
) }}
from {{ ref('nsp_state') }}
where totals_origin = 'hud_counties' and exists (select 1 from {{ ref('stg_nsp__state_totals') }})
having count(*) > 0
union all
{{ notice(
    'warning', 'NSP', 'null',
    "'HUD''s tracts or places are loaded without their counties, which set the scale.'"
) }}
from {{ ref('nsp_estimates') }}
having count(*) > 0 and not bool_or(area_level = 'county')
union all
{{ notice('warning', 'NSP', 'null', "format(
    '{:,} areas have an impossible rate, such as more high-cost loans than loans. It counts as missing. First: {}.',
    count(*),
    min(area_id)
)") }}
from {{ ref('nsp_predictors') }}
where has_impossible_rate
having count(*) > 0
