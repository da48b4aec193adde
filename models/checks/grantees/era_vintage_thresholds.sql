with metrics as (
    select
        measured.*,
        vintages.program,
        vintages.priority,
        low_spenders.application_number is not null as is_confirmed_low_spender,
        case vintages.program
            when 'ERA1' then {{ var('era1_min_spent_share') }}
            when 'ERA2' then {{ var('era2_min_spent_share') }}
        end as min_spent_share,
        case vintages.program
            when 'ERA1' then {{ var('era1_min_confirmable_share') }}
            when 'ERA2' then {{ var('era2_min_confirmable_share') }}
        end as min_confirmable_share,
        -- Either of Treasury's totals may confirm the spending, for the grantee or for its whole state.
        list_min([
            abs(measured.spent_to_treasury_assistance - 1),
            abs(measured.spent_to_treasury_overall - 1),
            abs(measured.state_spent_to_treasury_assistance - 1),
            abs(measured.state_spent_to_treasury_overall - 1)
        ]) as treasury_gap
    from {{ ref('era_grantee_metrics') }} as measured
    inner join {{ ref('stg_corrections__vintages') }} as vintages on measured.vintage = vintages.vintage
    inner join {{ ref('era_recipients') }} as recipients on measured.grantee_id = recipients.grantee_id
    left join {{ ref('era_low_spenders') }} as low_spenders
        on low_spenders.application_number = if(vintages.program = 'ERA1', recipients.era1_id, recipients.era2_id)
)

select
    vintage,
    grantee_id,
    aggregation,
    program,
    priority,
    origin,
    ok_share,
    spent_to_allocation,
    coalesce(ok_share >= {{ var('era_min_ok_share') }}, false) as passes_quality,
    case
        when is_confirmed_low_spender then 'confirmed_low'
        when spent_to_allocation is null then 'no_allocation'
        when spent_to_allocation >= {{ var('era_max_spent_share') }} then 'too_high'
        when spent_to_allocation >= min_spent_share then 'near_allocation'
        when spent_to_allocation < min_confirmable_share then 'too_low'
        when round(treasury_gap, 12) <= {{ var('era_treasury_tolerance') }} then 'matches_treasury'
        else 'unconfirmed'
    end as spending_result,
    spending_result in ('confirmed_low', 'near_allocation', 'matches_treasury') as passes_spending
from metrics
