with names as (
    select
        files.file_name,
        submissions.recipient_name,
        submissions.state_fips,
        totals.payment_rows as row_count,
        totals.amount,
        true as is_confidential
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('era_submission_totals') }} as totals on submissions.submission_id = totals.submission_id
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.fate = 'unknown_grantee' and totals.payment_rows > 0
    union all
    select
        file_name,
        recipient_name,
        state_fips,
        1 as row_count,
        overall_total as amount,
        false as is_confidential
    from {{ ref('stg_treasury__spending') }}
)

select
    names.file_name,
    {{ publishable_name('names.recipient_name') }} as recipient_name,
    coalesce(states.state_code, '') as state_code,
    cast(sum(names.row_count) as bigint) as row_count,
    case
        when not (
            bool_or(names.is_confidential)
            and {{ has_too_few('sum(names.row_count)') }}
            and {{ var('era_complementary_suppression') }}
        ) then cast(sum(names.amount) as decimal(18, 2))
    end as amount,
    min(matches.nearest) as nearest_grantees
from names
left join {{ ref('era_name_matches') }} as matches
    on names.recipient_name = matches.recipient_name and names.state_fips is not distinct from matches.state_fips
left join {{ ref('states') }} as states on names.state_fips = states.state_fips
where matches.grantee_id is null and exists (select 1 from {{ ref('era_recipients') }})
group by all
