with names as (
    select
        files.file_name,
        submissions.recipient_name,
        submissions.state_fips
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.fate = 'unknown_grantee'
    union distinct
    select
        file_name,
        recipient_name,
        state_fips
    from {{ ref('stg_treasury__spending') }}
),

found as (
    select
        'warning' as severity,
        names.file_name,
        format(
            'the name "{}" matches no grantee (see era_unmatched_names). Nearest: {}.',
            {{ publishable_name('names.recipient_name') }},
            matches.nearest
        ) as message
    from names
    inner join {{ ref('era_name_matches') }} as matches
        on names.recipient_name = matches.recipient_name and names.state_fips is not distinct from matches.state_fips
    where matches.grantee_id is null
    union all
    select
        'warning' as severity,
        null as file_name,
        format('{} ({}) matches no county or place.', grantee_name, grantee_id) as message
    from {{ ref('era_recipients') }}
    where grantee_level in ('county', 'city') and area_code is null
    union all
    select
        'warning' as severity,
        null as file_name,
        format(
            '{} ({}) is left out: its state is unknown, or another id governs its area.',
            listed.recipient_name,
            listed.application_number
        ) as message
    from {{ ref('stg_nlihc__grantees') }} as listed
    anti join {{ ref('era_recipients') }} as recipients on {{ is_grantee('listed.application_number') }}
    anti join {{ ref('era_id_corrections') }} as corrections on listed.application_number = corrections.era2_id
    where exists (select 1 from {{ ref('era_recipients') }})
    union all
    select
        'warning' as severity,
        null as file_name,
        'No grantee is known without both NLIHC lists and both Geocorr files, so nothing is judged. '
        || '`housing-warehouse fetch --only era` gets them.' as message
    from {{ ref('stg_phpdf__files') }}
    where not exists (select 1 from {{ ref('era_recipients') }})
    union all
    select
        'warning' as severity,
        files.file_name,
        format(
            'a file of {} looks shifted: its amounts are dates. Add a column shift (docs/corrections.md).',
            submissions.grantee_id
        ) as message
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.looks_shifted and submissions.shift_start is null and submissions.fate is null
)

select distinct
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
