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

-- era_recipients also holds your own programs, which do not come from NLIHC's lists, so only ERA ids are counted.
lists as (
    select count(coalesce(era1_id, era2_id)) > 0 as are_loaded from {{ ref('era_recipients') }}
),

workbooks as (
    select distinct
        program,
        file_name
    from {{ ref('stg_treasury__spending') }}
),

findings as (
    select {{ finding(
        'spending.possible', file='workbooks.file_name', figures='count(*)', dollars='sum(totals.assistance_total)',
        largest='arg_max(recipients.grantee_name, (totals.assistance_total, totals.grantee_id))'
    ) }}
    from {{ ref('era_treasury_totals') }} as totals
    inner join {{ ref('era_recipients') }} as recipients on totals.grantee_id = recipients.grantee_id
    inner join workbooks on totals.program = workbooks.program
    where totals.is_doubtful
    group by workbooks.file_name
    union all
    select {{ finding(
        'grantees.name_matches', file='names.file_name', name=publishable_name('names.recipient_name'),
        nearest='matches.nearest'
    ) }}
    from names
    inner join {{ ref('era_name_matches') }} as matches
        on names.recipient_name = matches.recipient_name and names.state_fips is not distinct from matches.state_fips
    where matches.grantee_id is null
    union all
    select {{ finding('grantees.has_area', 'grantee_name', 'grantee_id', file='null') }}
    from {{ ref('era_recipients') }}
    where grantee_level in ('county', 'city') and area_code is null
    union all
    select {{ finding('grantees.kept', file='null', name='listed.recipient_name', id='listed.application_number') }}
    from {{ ref('stg_nlihc__grantees') }} as listed
    anti join {{ ref('era_recipients') }} as recipients on {{ is_grantee('listed.application_number') }}
    anti join {{ ref('era_id_corrections') }} as corrections on listed.application_number = corrections.era2_id
    where (select lists.are_loaded from lists)
    union all
    select {{ finding('grantees.known', file='null') }} from {{ ref('stg_phpdf__files') }} as files
    semi join {{ ref('stg_corrections__vintages') }} as vintages on files.vintage = vintages.vintage and vintages.is_era
    where not (select lists.are_loaded from lists)
    union all
    select {{ finding('phpdf_payments.unshifted', file='files.file_name', grantee_id='submissions.grantee_id') }}
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.looks_shifted and submissions.shift_start is null and submissions.fate is null
)

{{ notices_of('findings') }}
