with vintages as (
    select string_agg(vintage, ', ' order by program, priority, vintage) as listed
    from {{ ref('stg_corrections__vintages') }}
),

named as (
    select unnest(named_as) as payment_file from {{ ref('stg_phpdf__templates') }}
),

found as (
    select
        'error' as severity,
        templates.file_name,
        format(
            'is in Treasury''s template, which does not say whose payments it holds. Put a CSV file beside it with '
            || 'the header payment_file,grantee_id,vintage and a row like "{}",SLT-0000,era2_2023q4. '
            || 'The id is your ERA1 or ERA2 application number, and the vintage is one of {}.',
            templates.file_name,
            vintages.listed
        ) as message
    from {{ ref('stg_phpdf__templates') }} as templates
    cross join vintages
    where templates.claim_count = 0
    union all
    select
        'error' as severity,
        file_name,
        'your payment_file rows give it more than one grantee or vintage. Keep one, or name it with its folder.'
            as message
    from {{ ref('stg_phpdf__templates') }}
    where claim_count > 1
    union all
    select
        'warning' as severity,
        claims.file_name,
        format('no file in Treasury''s template is named {}.', claims.payment_file) as message
    from {{ ref('stg_corrections__payment_files') }} as claims
    anti join named on claims.payment_file = named.payment_file
    where claims.payment_file is not null
    union all
    select
        'warning' as severity,
        null as file_name,
        'A grantee''s own upload seldom passes the method''s thresholds alone. To tabulate it, set the var '
        || 'era_scope to own (docs/own-payments.md).' as message
    from {{ ref('stg_phpdf__templates') }}
    where {{ var('era_scope') != 'own' }}
)

select distinct
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
