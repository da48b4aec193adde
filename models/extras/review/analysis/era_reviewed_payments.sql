{{ config(enabled=var('with_extras')) }}

-- noqa: disable=RF02
select
    -- The review goes by the whole address. That is not worked out for Treasury's files, where the method's stands in.
    described.* replace (  -- noqa: AM04
        coalesce(homes.review_home_key, if(described.home_id is null, null, hash(home_id, address_id))) as home_id
    ),
    homes.is_payees_address,
    -- Rent and its arrears are one kind, and so are utilities and theirs.
    case
        when starts_with(assistance_type, 'rent') then 'rent'
        when starts_with(assistance_type, 'utilit') then 'utilities'
        when regexp_full_match(
            written_type_of_assistance, '(?i)(back |past.due |monthly )?rent(al)?\W*(arrear\w*|assist\w*)?'
        ) then 'rent'
        else coalesce(assistance_type, {{ squeezed('written_type_of_assistance') }})
    end as kind,
    coalesce(regexp_matches(kind, 'utilit|electric|gas|water|sewer|energy|heat|fuel|internet|trash'), false)
        as is_utility,
    nullif({{ squeezed('payee_name') }}, '') as payee,
    -- Two programs may use one case id.
    grantee_id || ' ' || nullif(upper(trim(case_id)), '') as case_key,
    case when end_date >= start_date then end_date end as last_day,
    greatest(1, least(120, coalesce(cast(round((last_day - start_date + 1) / 30.44) as integer), 1))) as months,
    cast(date_trunc('month', coalesce(start_date, payment_date)) as date) as first_month
from {{ ref('era_described_payments') }} as described
left join {{ ref('era_review_homes') }} as homes on described.payment_id = homes.payment_id
where
    total_fate not in ('not_a_payment', 'void', 'reversed', 'dropped_file', 'duplicate_across_files')
    -- Treasury's vintages repeat each other's payments, so only the chosen one is reviewed. Your own files all are.
    and (total_fate <> 'other_vintage_chosen' or {{ is_own_scope() }})
    and coalesce(amount > 0, true)
