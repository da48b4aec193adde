{#
    Step 3's three rules. Each gives the payment_id of the rows to remove from a relation with the columns
    payment_id, fingerprint, grantee_number and file_rank.
#}

{% macro duplicates_across_grantees(payments, yields) -%}
    select payments.payment_id
    from {{ payments }} as payments
    semi join {{ yields }} as yields
        on payments.fingerprint = yields.fingerprint and payments.grantee_number = yields.grantee_number
{%- endmacro %}

{% macro duplicates_across_files(payments) -%}
    select payments.payment_id
    from {{ payments }} as payments
    inner join (
        select
            fingerprint,
            grantee_number,
            min(file_rank) as best_rank
        from {{ payments }}
        group by fingerprint, grantee_number
    ) as best on payments.fingerprint = best.fingerprint and payments.grantee_number = best.grantee_number
    where payments.file_rank > best.best_rank
{%- endmacro %}

{% macro duplicates_within_file(payments) -%}
    select payment_id
    from {{ payments }}
    qualify payment_id > min(payment_id) over (partition by fingerprint, grantee_number, file_rank)
{%- endmacro %}
