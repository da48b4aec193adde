with corrections as (
    select
        file_name,
        vintage,
        grantee_id,
        submission_file,
        case
            when coalesce(file_action, '') not in ('drop', 'reassign') then 'file_action must be drop or reassign.'
        end as fault
    from {{ ref('stg_corrections__file_actions') }}
    union all by name
    select
        * exclude (shift_start),
        case
            when shift_start is null then 'shifted_from must be one of {{ shiftable_columns() | join(", ") }}.'
        end as fault
    from {{ ref('stg_corrections__column_shifts') }}
    union all by name
    select
        file_name,
        grantee_id
    from {{ ref('stg_corrections__aliases') }}
    union all by name
    select
        file_name,
        vintage,
        grantee_id,
        case when payment_file is null or vintage is null then 'each row needs a payment_file and a vintage.' end
            as fault
    from {{ ref('stg_corrections__payment_files') }}
),

judged as (
    select
        corrections.*,
        case
            when corrections.fault is not null then corrections.fault
            when corrections.vintage not in (select known.vintage from {{ ref('stg_corrections__vintages') }} as known)
                then format('no vintage is named {}.', corrections.vintage)
            when recipients.grantee_id is null and exists (select 1 from {{ ref('era_recipients') }})
                then format('no grantee has the id {}.', coalesce(corrections.grantee_id, '(empty)'))
        end as message
    from corrections
    left join {{ ref('era_recipients') }} as recipients on {{ is_grantee('corrections.grantee_id') }}
    where corrections.file_name is not null
),

found as (
    select
        'error' as severity,
        file_name,
        message
    from judged
    where message is not null
    union all
    select
        'warning' as severity,
        judged.file_name,
        format('{} has no submission named {}.', judged.vintage, judged.submission_file) as message
    from judged
    semi join {{ ref('era_submissions') }} as loaded on judged.vintage = loaded.vintage
    anti join {{ ref('era_submissions') }} as submissions
        on judged.vintage = submissions.vintage and judged.submission_file = submissions.submission_file
    where judged.submission_file is not null
    union all
    select
        'error' as severity,
        min(file_name) as file_name,
        'each vintage needs one row, with a name, a program and two valid dates. ERA1 and ERA2 need a file pattern.'
            as message
    from {{ ref('stg_corrections__vintages') }}
    group by vintage
    having count(*) > 1 or not bool_and(coalesce(
        vintage <> '' and first_valid_date <= last_valid_date
        and if(is_era, file_pattern <> '', not regexp_matches(program, '^ERA([^A-Z]|$)')),
        false
    ))
)

select distinct
    severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
