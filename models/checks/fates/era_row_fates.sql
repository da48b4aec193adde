{{ config(materialized='view') }}

with standing as (
    select
        aggregations.aggregation,
        aggregations.needs_date,
        submissions.submission_id,
        submissions.vintage,
        submissions.grantee_id,
        vintages.program,
        -- The method's last payment date would drop most payments of a later program. So in a build of your own
        -- payments, it applies to a vintage outside the method only if you set era_last_payment_date.
        coalesce(
            if({{ is_own_scope() }} and not {{ is_last_date_set() }}, submissions.own_last_date, null),
            date '{{ var("era_last_payment_date") }}'
        ) as last_counted_date,
        case
            when submissions.grantee_level = 'territory' then {{ fate('territory') }}
            when chosen.vintage is null then {{ fate('other_vintage_chosen') }}
            when not verdicts.is_included then {{ fate('grantee_not_included') }}
        end as fate
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_corrections__vintages') }} as vintages on submissions.vintage = vintages.vintage
    cross join {{ ref('era_aggregations') }} as aggregations
    left join {{ ref('era_verdicts') }} as verdicts
        on aggregations.aggregation = verdicts.aggregation and submissions.grantee_id = verdicts.grantee_id
    left join {{ ref('era_chosen_vintages') }} as chosen
        on
            aggregations.aggregation = chosen.aggregation
            and submissions.grantee_id = chosen.grantee_id
            and submissions.vintage = chosen.vintage
)

select
    standing.aggregation,
    standing.vintage,
    standing.grantee_id,
    payments.payment_id,
    payments.county_geoid,
    payments.county_number,
    payments.county_geoid || lpad(cast(payments.tract_number as varchar), 6, '0') as tract_geoid,
    payments.assistance_type,
    payments.payee_type,
    standing.program,
    payments.payment_date,
    payments.amount,
    payments.address_key,
    case
        when payments.removed_as is not null then payments.removed_as
        when standing.fate is not null then standing.fate
        when payments.county_geoid is null then {{ fate('no_county') }}
        when not {{ passes_checks('payments', 'standing.needs_date') }} then {{ fate('failed_row_checks') }}
        when coverage.is_covered is not true and not {{ is_own_scope() }} then {{ fate('county_not_covered') }}
        when payments.payment_date > standing.last_counted_date then {{ fate('after_last_date') }}
        else {{ fate('aggregated') }}
    end as fate,
    payments.submission_id,
    payments.jurisdiction_status,
    payments.amount_status,
    payments.{{ household() }},
    {{ failed_check('payments', 'standing.needs_date') }} as failed_check
from {{ ref('era_checked_payments') }} as payments
inner join standing on payments.submission_id = standing.submission_id
left join {{ ref('era_screened_counties') }} as coverage
    on standing.aggregation = coverage.aggregation and payments.county_geoid = coverage.county_geoid
