with identified as (
    select
        submissions.*,
        -- A valid id is preferred to the name. The ERA1 PHPDF has no ids, and a few ERA2 rows have none either.
        coalesce(stated.grantee_id, by_era2_id.grantee_id, by_era1_id.grantee_id, matches.grantee_id) as reported_id
    from {{ ref('stg_phpdf__submissions') }} as submissions
    left join {{ ref('era_recipients') }} as stated on {{ is_grantee('submissions.stated_id', 'stated') }}
    left join {{ ref('era_recipients') }} as by_era2_id on submissions.era2_id = by_era2_id.era2_id
    left join {{ ref('era_recipients') }} as by_era1_id on submissions.era1_id = by_era1_id.era1_id
    left join {{ ref('era_name_matches') }} as matches
        on
            submissions.recipient_name = matches.recipient_name
            and submissions.state_fips is not distinct from matches.state_fips
),

actions as (
    select file_actions.* replace (recipients.grantee_id as grantee_id)
    from {{ ref('stg_corrections__file_actions') }} as file_actions
    inner join {{ ref('era_recipients') }} as recipients on {{ is_grantee('file_actions.grantee_id') }}
),

assigned as (
    select
        identified.*,
        coalesce(actions.grantee_id, identified.reported_id) as grantee_id
    from identified
    left join actions
        on
            identified.vintage = actions.vintage
            and identified.submission_file = actions.submission_file
            and actions.file_action = 'reassign'
    -- A correction that you supply is preferred to one in the seed.
    qualify row_number() over (partition by identified.submission_id order by actions.file_name, actions.grantee_id) = 1
),

repaired as (
    select
        assigned.*,
        recipients.grantee_level,
        shifts.shift_start
    from assigned
    left join {{ ref('era_recipients') }} as recipients on assigned.grantee_id = recipients.grantee_id
    left join {{ ref('stg_corrections__column_shifts') }} as shifts
        on
            assigned.vintage = shifts.vintage
            and {{ is_grantee('shifts.grantee_id') }}
            -- A correction that names no file applies only to those of the grantee's files that look shifted.
            and coalesce(assigned.submission_file = shifts.submission_file, assigned.looks_shifted)
    qualify row_number() over (partition by assigned.submission_id order by shifts.file_name, shifts.shift_start) = 1
),

sized as (
    select
        repaired.*,
        vintages.is_era,
        vintages.is_beyond_method,
        vintages.last_valid_date,
        sum(repaired.row_count)
            over (partition by repaired.vintage, repaired.grantee_id, repaired.submission_file) as file_rows
    from repaired
    left join {{ ref('stg_corrections__vintages') }} as vintages on repaired.vintage = vintages.vintage
)

select
    submission_id,
    submission_key,
    file_id,
    vintage,
    submission_file,
    recipient_name,
    state_fips,
    grantee_id,
    cast(dense_rank() over (order by vintage, grantee_id) as integer) as grantee_number,
    grantee_level,
    row_count,
    has_geocode_columns,
    looks_shifted,
    shift_start,
    -- Step 3 ranks files by their rows before any removal, and breaks ties by name.
    cast(dense_rank() over (partition by vintage, grantee_id order by file_rows desc, submission_file asc) as integer)
        as file_rank,
    cast(case
        when not is_from_a_grantee then 'not_a_payment'
        when grantee_id is null then 'unknown_grantee'
        when exists (
            select 1 from actions
            where
                actions.file_action = 'drop'
                and actions.vintage = sized.vintage
                and actions.submission_file = sized.submission_file
                and actions.grantee_id = sized.grantee_id
        ) then 'dropped_file'
        when not is_era and not {{ is_own_scope() }} then 'grantee_not_included'
    end as {{ fate_type() }}) as fate,
    case when is_beyond_method then last_valid_date end as own_last_date,
    is_era
from sized
