{{ config(enabled=var('with_extras'), materialized=review_table()) }}

{% set columns = ['check_number', 'case_id', 'payee_name', 'payment_date', 'amount', 'address'] %}
{% set other_columns = ('other_' ~ columns | join(' other_')).split() %}
-- The linter takes the fields of `outline` for a table.
-- noqa: disable=RF01,RF02,RF03
with all_findings as (
    select * from {{ ref('era_all_findings') }}
),

saved as (
    select
        finding_id as saved_id,
        file_id,
        test,
        {{ payment_outline(*columns) }} as outline,
        {{ payment_outline(*other_columns) }} as other_outline
    from {{ ref('stg_ledger__decisions') }}
    -- Of the rows that have one id, the latest that describes its payments is used.
    qualify row_number() over (partition by finding_id order by test is null asc, listed_on desc, file_id asc) = 1
),

-- Two payments of one day may now be listed the other way round.
both_ways as (
    select * from saved
    union all
    select * replace (other_outline as outline, outline as other_outline) from saved
),

-- For speed, a saved finding is compared only with those that have its case or its house number.
{% for name, relation in {'saved_at': 'both_ways', 'found_at': 'all_findings'}.items() -%}
    {{ name }} as (
        select
            *,
            unnest(['case ' || outline.case_id, coalesce(outline.house_number, '')]) as looked_for_at
        from {{ relation }}
    ),
{% endfor %}
former_ids as (
    select
        own_id,
        unnest(former_ids) as former_id
    from all_findings
),

-- There are three ways to find a saved finding again, and the first is the surest. In version 0.4, two findings that
-- differed only in the payee could exchange their ids, so what the workbook says outranks such an id.
candidates as (
    select
        saved.saved_id,
        saved.file_id,
        found.own_id,
        3 as sureness
    from saved
    inner join all_findings as found on saved.saved_id = found.own_id
    union all by name
    select
        saved.saved_id,
        saved.file_id,
        found.own_id,
        2 as sureness,
        (saved.outline = found.outline, list_contains(found.former_ids, saved.saved_id)) as likeness
    from saved_at as saved
    inner join found_at as found on saved.test = found.test and saved.looked_for_at = found.looked_for_at
    where
        {{ is_same_payment('saved.outline', 'found.outline') }}
        and {{ is_same_payment('saved.other_outline', 'found.other_outline') }}
    union all by name
    select
        saved.saved_id,
        saved.file_id,
        former_ids.own_id,
        1 as sureness
    from saved
    inner join former_ids on saved.saved_id = former_ids.former_id
),

best as (
    select * from candidates
    qualify row_number() over (partition by saved_id order by sureness desc, likeness desc, own_id asc) = 1
)

-- Two rows of one workbook are two findings, so only the better match is kept. A list of ids alone may name one twice.
select
    saved_id,
    own_id
from best
qualify
    rank() over (partition by own_id, file_id order by sureness desc, likeness desc) = 1
    or saved_id in (select saved.saved_id from saved where saved.test is null)  -- noqa: LT14
