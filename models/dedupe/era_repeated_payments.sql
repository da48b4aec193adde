with keyed as not materialized (
    select
        payment_id,
        submission_id,
        is_identifiable,
        payment_date,
        {% for key in rule_keys() -%}
            if(rule_keys is null, fingerprint, rule_keys[{{ loop.index }}]) as {{ key }},
        {% endfor -%}
        -- A shorter number is quicker to group by. If two records share one by chance, the rules still tell them apart.
        hash(any_rule_key) as short_key
    from {{ ref('era_payments') }}
),

repeated as (
    select short_key
    from keyed
    group by short_key
    having count(*) > 1
)

-- To compare other fields, change a rule's var, such as era_same_within_file. A change made only in a rule's model
-- would miss rows, because the rules see only the rows that are selected here.
select
    keyed.payment_id,
    keyed.across_grantees_key,
    keyed.across_files_key,
    keyed.within_file_key,
    keyed.is_identifiable,
    keyed.payment_date,
    submissions.grantee_number,
    submissions.file_rank
from keyed
semi join repeated on keyed.short_key = repeated.short_key
anti join {{ ref('era_non_payments') }} as set_aside on keyed.payment_id = set_aside.payment_id
inner join {{ ref('era_submissions') }} as submissions on keyed.submission_id = submissions.submission_id
