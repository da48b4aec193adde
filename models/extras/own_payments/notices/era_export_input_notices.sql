{{ config(enabled=var('with_extras')) }}

with addresses as (
    select
        own.file_name,
        count(*) as row_count,
        count(parts.is_split) as cells,
        count(*) filter (where not parts.is_split) as unsplit,
        min(own.source_row) filter (where not parts.is_split) as first_row,
        count(*) filter (
            where coalesce(own.zip5, own.full_address) is null
            and regexp_matches(own.address_line_1, ' \d{5}(-\d{4})?$')
        ) as with_zip_in_line_1
    from {{ ref('stg_ledger__rows') }} as own
    left join {{ ref('stg_phpdf__split_addresses') }} as parts on own.full_address = parts.full_address
    where not own.is_no_payment
    group by own.file_name
),

named as (
    select unnest(named_as) as payment_file from {{ ref('stg_phpdf__templates') }}
),

findings as (
    select {{ finding('export.addresses_split', 'first_row', misfits='unsplit', checked='cells') }}
    from addresses
    where unsplit > 0
    union all
    select {{ finding('export.line_1_is_a_street') }}
    from addresses
    where with_zip_in_line_1 > {{ var('input_min_join_share') }} * row_count
    union all
    select {{ finding('export.headers_differ', 'column_names') }}
    from {{ source('loader', 'sheet_remarks') }}
    where remark = 'repeated_header'
    union all
    select {{ finding('export.county_has_crosswalk', file='files.file_name') }}
    from {{ ref('stg_phpdf__templates') }} as files
    semi join {{ ref('era_recipients') }} as recipients
        on {{ is_grantee('files.stated_id') }} and recipients.grantee_level <> 'state'
    where
        not exists (select 1 from {{ ref('stg_hud__zip_counties') }})
        and not exists (select 1 from {{ source('era', 'census_geocodes') }})
    union all
    select {{ finding('export.state_has_crosswalk', file='files.file_name') }}
    from {{ ref('stg_phpdf__templates') }} as files
    semi join {{ ref('era_recipients') }} as recipients
        on {{ is_grantee('files.stated_id') }} and recipients.grantee_level = 'state'
    where
        not exists (select 1 from {{ ref('stg_hud__zip_counties') }})
        and not exists (select 1 from {{ source('era', 'census_geocodes') }})
    union all
    select {{ finding('export.own_vintage', 'written_vintage') }}
    from {{ ref('stg_corrections__payment_files') }}
    where written_vintage <> vintage
    union all
    select {{ finding(
        'template_payments.has_grantee', file='templates.file_name', payment_file='templates.file_name',
        vintages="string_agg(known.vintage, ', ' order by known.program, known.priority, known.vintage)"
    ) }}
    from {{ ref('stg_phpdf__templates') }} as templates
    cross join {{ ref('stg_corrections__vintages') }} as known
    where templates.claim_count = 0 and known.is_era
    group by templates.file_id, templates.file_name
    union all
    select {{ finding('template_payments.one_grantee') }} from {{ ref('stg_phpdf__templates') }}
    where claim_count > 1
    union all
    select {{ finding('template_payments.is_loaded', file='claims.file_name', payment_file='claims.payment_file') }}
    from {{ ref('stg_corrections__payment_files') }} as claims
    anti join named on claims.payment_file = named.payment_file
    where claims.payment_file is not null
    union all
    select {{ finding('template_payments.own_scope', file='null') }} from {{ ref('stg_phpdf__templates') }}
    where {{ var('era_scope') != 'own' }}
)

{{ notices_of('findings') }}
