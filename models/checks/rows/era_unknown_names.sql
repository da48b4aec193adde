-- This model reads era_min_addresses. The next line makes `--select era_vintage_thresholds+` rebuild it too.
-- depends_on: {{ ref('era_vintage_thresholds') }}
with names as (
    select
        files.file_name,
        submissions.vintage,
        submissions.recipient_name,
        submissions.state_fips,
        payments.amount,
        payments.address_key,
        payments.{{ household() }}
    -- Extra: era_payments_with_homes has the same rows, and adds a key for each payment's dwelling.
    from {{ ref('era_payments_with_homes') if var('with_extras') else ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.fate = 'unknown_grantee' and not payments.is_boilerplate
    union all by name
    select
        file_name,
        recipient_name,
        state_fips,
        overall_total as amount
    from {{ ref('stg_treasury__spending') }}
),

unmatched as (
    select
        names.file_name,
        names.vintage,
        {{ publishable_name('names.recipient_name') }} as recipient_name,
        coalesce(states.state_code, '') as state_code,
        count(*) as row_count,
        {{ is_small_group() }} as is_small,
        sum(names.amount) as amount,
        min(matches.nearest) as nearest_grantees
    from names
    left join {{ ref('era_name_matches') }} as matches
        on names.recipient_name = matches.recipient_name and names.state_fips is not distinct from matches.state_fips
    left join {{ ref('states') }} as states on names.state_fips = states.state_fips
    where matches.grantee_id is null and exists (select 1 from {{ ref('era_recipients') }})
    group by all
)

select
    file_name,
    vintage,
    recipient_name,
    state_code,
    row_count,
    nearest_grantees,
    -- Rows with no vintage come from Treasury's workbooks, which are public, so their amounts are not withheld.
    vintage is not null and is_small as is_withheld,
    cast({{ withheld('amount', 'is_withheld') }} as decimal(18, 2)) as amount
from unmatched
