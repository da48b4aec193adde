{{ config(enabled=var('with_extras'), materialized=review_table()) }}

{% set described = ['check_number', 'case_id', 'payee_name', 'payment_date', 'amount', 'address'] %}
with saved as (
    select
        listed.*,
        found.own_id,
        coalesce(found.own_id, listed.finding_id) as group_id,
        max(listed.listed_on) filter (where listed.decision is not null) over (partition by group_id)
            as decided_on,
        row_number() over (partition by group_id, listed.note order by listed.listed_on desc) = 1
            as is_latest_copy
    from {{ ref('stg_ledger__decisions') }} as listed
    left join {{ ref('era_saved_findings') }} as found on listed.finding_id = found.saved_id
),

gathered as (
    select
        own_id,
        -- A finding keeps the id under which it was saved.
        arg_max(finding_id, (coalesce(decision, note) is not null, test is not null, listed_on, finding_id))
            as finding_id,
        -- The latest decision wins. Copies of one workbook are equally late, so each of their decisions is shown.
        string_agg(distinct decision, ' / ' order by decision) filter (where listed_on = decided_on) as decision,
        list(note order by listed_on desc, note asc) filter (where note is not null and is_latest_copy) as notes,
        {% for column in described -%}
            arg_max_null({{ column }}, (test is not null, listed_on)) as {{ column }},
            arg_max_null(other_{{ column }}, (test is not null, listed_on)) as other_{{ column }},
        {% endfor -%}
        arg_max(test, listed_on) as test
    from saved
    group by group_id, own_id
)

-- Each note is kept, with the latest first. One that a later workbook already joined to another is not given twice.
select
    * exclude (notes),
    array_to_string(list_filter(notes, lambda one: not list_bool_or(list_transform(
        notes, lambda other: other <> one and contains(' / ' || other || ' / ', ' / ' || one || ' / ')
    ))), ' / ') as note
from gathered
