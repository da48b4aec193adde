{{ config(enabled=var('with_extras'), materialized='view') }}

select
    'era_county_month' as mart_name,
    county_geoid || ' ' || month_of_payment as row_key,
    'It is the county''s only suppressed month, and the total less the other months may give it.' as reason,
    {{ var('era_complementary_suppression') }} as is_protected
from {{ ref('era_published_cells') }}
where is_recoverable and is_in_use and not has_few_homes
union all
select
    'era_' || aggregation as mart_name,
    concat_ws(' ', county_geoid, month_of_payment) as row_key,
    'It has enough addresses, but too few homes.' || if(
        is_recoverable, ' It is the county''s only suppressed month, and the total less the others may give it.', ''
    ) as reason,
    is_suppressed and (not is_recoverable or {{ var('era_complementary_suppression') }}) as is_protected
from {{ ref('era_published_cells') }}
where has_few_homes
union all
select
    'era_grantee_quality' as mart_name,
    vintage || ' ' || grantee_id as row_key,
    reason,
    {{ var('era_complementary_suppression') }} as is_protected
from {{ ref('era_risky_grantees') }}
union all
select
    'era_row_ledger' as mart_name,
    concat_ws(' ', aggregation, vintage, fate) as row_key,
    reason,
    is_withheld as is_protected
from {{ ref('era_published_fates') }}
where reason is not null
