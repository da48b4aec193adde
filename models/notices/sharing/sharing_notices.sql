{{ notice('warning', 'ERA', 'null', "format(
    '{:,} figures of {} may make a suppressed cell or a small group recoverable. See era_disclosure_risks, or set the '
    || 'var era_complementary_suppression.',
    count(*),
    mart_name
)") }}
from {{ ref('era_disclosure_risks') }}
where not is_protected
group by mart_name
union all
{{ notice('warning', 'ERA', 'null', "format(
    '{:,} included grantees were judged on released metrics. Their counties lack the payments that are not loaded.',
    count(distinct grantee_id)
)") }}
from {{ ref('era_verdicts') }}
where is_included and uses_released_metrics and exists (select 1 from {{ ref('era_submissions') }})
having count(*) > 0
union all
{{ notice('warning', 'Profile', 'null', "format(
    '{} county codes of {} do not join a 2020 county: {}. See county_code_mismatches.',
    count(*),
    mismatches.method_name,
    array_to_string(list(given_geoid order by given_geoid)[1:12], ', ')
)") }}
from {{ ref('county_code_mismatches') }} as mismatches
group by mismatches.method_name
