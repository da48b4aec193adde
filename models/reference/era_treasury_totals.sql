with programs as (
    select
        grantee_id,
        unnest(['ERA1', 'ERA2']) as program,
        unnest([era1_id, era2_id]) as application_number
    from {{ ref('era_recipients') }}
),

reported as (
    select
        matches.grantee_id,
        spending.program,
        sum(spending.assistance_total) as assistance_total,
        sum(spending.overall_total) as overall_total
    from {{ ref('stg_treasury__spending') }} as spending
    inner join {{ ref('era_name_matches') }} as matches
        on
            spending.recipient_name = matches.recipient_name
            and spending.state_fips is not distinct from matches.state_fips
    group by matches.grantee_id, spending.program
),

allocated as (
    select
        application_number,
        max(allocation) as allocation
    from {{ ref('stg_treasury__allocations') }}
    group by application_number
)

select
    programs.grantee_id,
    programs.program,
    allocated.allocation,
    reported.assistance_total,
    reported.overall_total,
    -- Step 6 reads a doubtful figure as it is, as the authors did. Everywhere else it is marked.
    coalesce(
        reported.assistance_total < 0
        or reported.assistance_total
        > (1 + {{ var('era_doubtful_excess_share') }}) * greatest(allocated.allocation, reported.overall_total),
        false
    ) as is_doubtful
from programs
left join allocated on programs.application_number = allocated.application_number
left join reported on programs.grantee_id = reported.grantee_id and programs.program = reported.program
where programs.application_number is not null
