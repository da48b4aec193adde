{{ config(enabled=var('with_extras')) }}

with cells as (
    select
        file_id,
        source_row,
        unnest([
            status, payee_name, check_number, case_id, type_of_assistance, payee_type, amount_of_payment,
            coalesce(full_address, address_line_1), address_line_2
        ]) as cell
    from {{ source('era', 'template_payments') }}
),

void_words as (
    select list({{ status_key('status') }}) as words
    from {{ ref('era_statuses') }}
    -- A single letter, such as V, is read only as a whole status.
    where meaning = 'void' and length(status) > 1
),

texts as (
    select
        texts.cell,
        regexp_matches(texts.cell, '\bvoid(ed)?\b', 'i') as names_a_void,
        -- A word of the seed stands apart from the rest of the text, as in "Smith (stopped)" or "Cancelled - Smith".
        list_has_any(void_words.words, list_transform(
            regexp_split_to_array(lower(texts.cell), '[():;,*/\[\]]| -|- '),
            lambda piece: regexp_replace(piece, '[^a-z0-9]', '', 'g')  -- noqa: RF02
        ))
        -- VOID may also begin or end the text, but "Void Street Homes" may be a name.
        or regexp_matches(texts.cell, '^\W*(VOID\b|(?i:voided\b|void\s*[^\pL\s]))|(?i:\bvoid(ed)?\W*$)') as has_mark,
        regexp_matches(texts.cell, '\b(not|non|un|replac\w*|reissue\w* (of|for))\W+void', 'i') as is_about_another
    from (select distinct cells.cell from cells) as texts
    cross join void_words
    where regexp_matches(texts.cell, '\pL{2}')
)

select
    cells.file_id,
    cells.source_row,
    bool_or(texts.has_mark and not texts.is_about_another) as is_void
from cells
inner join texts on cells.cell = texts.cell
where texts.has_mark or texts.names_a_void
group by cells.file_id, cells.source_row
