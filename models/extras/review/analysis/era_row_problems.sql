{{ config(enabled=var('with_extras')) }}

-- Each problem that a row has gives an id, by which the seed era_problems describes it.
with judged as (
    select
        payments.*,
        unnest([
            -- An impossible date is listed as that, and is not blamed on the var era_last_payment_date.
            if(payments.total_fate = 'after_last_date' and payments.is_date_impossible, null, payments.total_fate),
            -- The lines on the ZIP code say why a row has no county, and your own rows need no geocode.
            {% for name in check_names() if name not in ('county', 'geocode') -%}
                '{{ name }}_' || nullif(payments.{{ name }}_status, 'ok'),
            {% endfor -%}
            case when payments.has_census_geocode and payments.geocoded_county is null then 'address_not_found' end,
            case
                when payments.is_address_unsplit then 'address_unsplit'
                when payments.city is null then 'city_missing'
            end,
            case when payments.unknown_status is not null then 'status_unknown' end,
            case when payments.state_code is null then 'state_missing' end,
            case
                when payments.written_zip5 is null then 'zip_missing'
                when payments.zip5 is null then 'zip_unreadable'
                else nullif(zip_problems.problem_id, 'state_missing')
            end,
            case when contains(payments.unreadable_columns, 'Zip4') then 'zip4_unreadable' end,
            case when payments.payee_type is null and payments.payee_type_status = 'ok' then 'payee_type_unknown' end,
            case
                when payments.assistance_type is null and payments.assistance_type_status = 'ok'
                    then 'assistance_type_unknown'
            end,
            case
                when payments.written_start_date is null then 'start_missing'
                when payments.start_date is null then 'start_unreadable'
            end,
            case
                when payments.written_end_date is null then 'end_missing'
                when payments.end_date is null then 'end_unreadable'
                when payments.end_date < payments.start_date then 'end_before_start'
            end
        ]) as problem_id
    from {{ ref('era_described_payments') }} as payments
    left join {{ ref('era_zip_problems') }} as zip_problems on payments.payment_id = zip_problems.payment_id
)

select
    judged.submission_id,
    judged.file_name,
    judged.found_in,
    judged.source_row,
    judged.sheet_row,
    judged.check_number,
    judged.case_id,
    judged.problem_id,
    case
        when problems.field = 'address_line_1' and judged.has_full_address then 'full_address'
        else coalesce(problems.field, 'whole row')
    end as field,
    judged.total_fate = 'aggregated' as is_counted,
    judged.amount,
    judged.payment_date,
    judged.written_address,
    judged.kept_file_name,
    judged.kept_source_row,
    case problems.field
        when 'address_line_1' then judged.written_address
        when 'state_code' then judged.state_code
        when 'status' then judged.unknown_status
        {% for field in [
            'zip5', 'zip4', 'payee_type', 'type_of_assistance', 'amount_of_payment', 'date_of_payment', 'start_date',
            'end_date'
        ] -%}
            when '{{ field }}' then judged.written_{{ field }}
        {% endfor -%}
    end as written_value
from judged
left join {{ ref('era_problems') }} as problems on judged.problem_id = problems.problem_id
where
    -- A check that you add has no row in the seed, and is listed all the same.
    if(problems.problem_id is null, judged.problem_id <> judged.total_fate, problems.field is not null)
    -- Where a row or its whole file is set aside, nothing else about it matters.
    and (
        judged.problem_id = judged.total_fate
        or judged.total_fate not in (
            'not_a_payment', 'unknown_grantee', 'dropped_file', 'territory', 'other_vintage_chosen', 'void', 'reversed'
        )
    )
