with grouped as (
    select
        file_id,
        submission_file,
        recipient_name,
        recipient_state,
        era_application_number,
        slt_application_number,
        count(*) as row_count,
        count(amount_of_payment) as amount_count,
        count(*) filter (where contains(program, '1') and not contains(program, '2')) as era1_rows,
        count(*) filter (where contains(program, '2') and not contains(program, '1')) as era2_rows,
        -- After a shift to the left the payment date is empty, and the amount column holds a date.
        count(*) filter (
            where case
                when date_of_payment is null or length(date_of_payment) < 5
                    then {{ parse_date('amount_of_payment') }} between date '2020-01-01' and date '2026-12-31'
            end
        ) as shifted_count
    from {{ ref('stg_phpdf__payments') }}
    group by file_id, submission_file, recipient_name, recipient_state, era_application_number, slt_application_number
),

cleaned as (
    select
        {{ submission_key() }} as submission_key,
        file_id,
        {{ repair_text(clean_text('submission_file')) }} as submission_file,
        {{ repair_text(clean_text('recipient_name')) }} as recipient_name,
        recipient_state,
        upper({{ clean_text('era_application_number') }}) as era1_id,
        upper({{ clean_text('slt_application_number') }}) as era2_id,
        row_count,
        era1_rows,
        era2_rows,
        shifted_count > amount_count / 2 as looks_shifted
    from grouped
)

select
    cast(row_number() over (order by cleaned.file_id, cleaned.submission_key) as integer) as submission_id,
    cleaned.submission_key,
    cleaned.file_id,
    cleaned.submission_file,
    cleaned.recipient_name,
    cleaned.era1_id,
    cleaned.era2_id,
    files.stated_id,
    cleaned.row_count,
    cleaned.era1_rows,
    cleaned.era2_rows,
    cleaned.looks_shifted,
    files.vintage,
    files.has_geocode_columns,
    states.state_fips,
    -- Treasury's own test rows, and headers repeated in the body.
    coalesce({{ squeezed('cleaned.recipient_name') }} not in ('treasurygov', 'recipientname'), true)
        as is_from_a_grantee
from cleaned
inner join {{ ref('stg_phpdf__files') }} as files on cleaned.file_id = files.file_id
left join {{ ref('states') }} as states on {{ is_state('cleaned.recipient_state') }}
where files.vintage is not null
