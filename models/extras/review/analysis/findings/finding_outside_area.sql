{{ config(enabled=var('with_extras')) }}

-- With no crosswalk or geocode, a county's own ZIP codes are the only evidence of where it lies.
with rare_prefixes as (
    select
        grantee_id,
        left(zip5, 3) as zip3
    from {{ ref('era_reviewed_payments') }}
    where county_source = 'grantee' and not exists (select 1 from {{ ref('stg_hud__zip_counties') }})
    group by grantee_id, zip3
    qualify
        count(distinct home_id)
        < {{ var('era_rare_zip_share') }} * sum(count(distinct home_id)) over (partition by grantee_id)
)

select
    payments.payment_id,
    payments.amount as amount_at_stake,
    case
        when payments.jurisdiction_status = 'outside' then 'The home lies outside the program''s area.'
        when states.state_fips <> recipients.state_fips
            then 'The home is in another state: ' || states.state_name || '.'
        when zips.problem_id = 'zip_elsewhere' then 'The home''s ZIP code lies outside the program''s county.'
        when rare_prefixes.zip3 is not null
            then 'Its ZIP code is unlike nearly all the others. HUD''s ZIP crosswalk would show its county.'
    end as reason
from {{ ref('era_reviewed_payments') }} as payments
left join {{ ref('era_recipients') }} as recipients on payments.grantee_id = recipients.grantee_id
left join {{ ref('states') }} as states on payments.state_code = states.state_code
left join {{ ref('era_zip_problems') }} as zips on payments.payment_id = zips.payment_id
left join rare_prefixes
    on payments.grantee_id = rare_prefixes.grantee_id and left(payments.zip5, 3) = rare_prefixes.zip3
where reason is not null
