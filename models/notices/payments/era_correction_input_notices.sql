with corrections as (
    select
        file_name,
        vintage,
        grantee_id,
        submission_file,
        case when coalesce(file_action, '') not in ('drop', 'reassign') then 'corrections.known_action' end as fault
    from {{ ref('stg_corrections__file_actions') }}
    union all by name
    select
        * exclude (shift_start),
        case when shift_start is null then 'corrections.known_column' end as fault
    from {{ ref('stg_corrections__column_shifts') }}
    union all by name
    select
        file_name,
        grantee_id
    from {{ ref('stg_corrections__aliases') }}
    {% if var('with_extras') %}
        -- Extra: the rows that say whose payments your own files hold.
        union all by name
        select * from {{ ref('stg_corrections__payment_files') }}
    {% endif %}
),

judged as (
    select
        corrections.*,
        case
            when corrections.fault is not null then corrections.fault
            when corrections.vintage not in (select known.vintage from {{ ref('stg_corrections__vintages') }} as known)
                then 'corrections.known_vintage'
            when recipients.grantee_id is not null then null
            -- If NLIHC's lists are not loaded, an id that looks like an ERA id cannot be checked, and is accepted.
            when
                not coalesce(regexp_matches(corrections.grantee_id, '^(ERA|SLT)-', 'i'), false)
                or exists (
                    select 1 from {{ ref('era_recipients') }} as listed
                    where coalesce(listed.era1_id, listed.era2_id) is not null
                )
                then 'user_file_actions.known_names'
        end as broken,
        '{{ shiftable_columns() | join(", ") }}' as shiftable
    from corrections
    left join {{ ref('era_recipients') }} as recipients on {{ is_grantee('corrections.grantee_id') }}
    where corrections.file_name is not null
),

findings as (
    select {{ finding('broken', 'vintage', 'grantee_id', 'shiftable') }} from judged
    union all
    select {{ finding(
        'corrections.known_submission', file='judged.file_name', vintage='judged.vintage',
        submission='judged.submission_file'
    ) }}
    from judged
    semi join {{ ref('era_submissions') }} as loaded on judged.vintage = loaded.vintage
    anti join {{ ref('era_submissions') }} as submissions
        on judged.vintage = submissions.vintage and judged.submission_file = submissions.submission_file
    where judged.submission_file is not null
)

{{ notices_of('findings') }}
