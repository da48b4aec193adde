{{ config(materialized='view') }}

with candidates as (
    select
        codes.*,
        files.file_id
    from {{ source('loader', 'files') }} as files
    inner join {{ ref('stg_acs__codes') }} as codes on files.kind = 'acs_' || lower(codes.acs_table)
    where not files.is_repeat
),

headers as (
    select
        file_id,
        file_code,
        min(column_label) as column_label,
        max(units) as largest,
        bool_or(units % 1 <> 0) as has_fractions
    from {{ ref('stg_acs__cells') }}
    group by file_id, file_code
),

by_header as (
    select
        candidates.file_id,
        candidates.acs_table,
        candidates.layout_year,
        count(headers.file_code) > 0 as has_known_codes,
        count(*) filter (where candidates.is_required and headers.file_code is null) as missing_columns,
        min(format('{} is not labelled "{}".', candidates.file_code, candidates.label_ends)) filter (
            where not contains({{ squeezed('headers.column_label') }}, {{ squeezed('candidates.label_holds') }})
            or not ends_with({{ squeezed('headers.column_label') }}, {{ squeezed('candidates.label_ends') }})
            or headers.column_label ilike '%!!Percent %'
        ) as label_fault,
        coalesce(
            max(headers.largest) filter (where candidates.is_part) <= 100
            and bool_or(headers.has_fractions) filter (where candidates.is_part),
            false
        ) as holds_percents
    from candidates
    left join headers on candidates.file_id = headers.file_id and candidates.file_code = headers.file_code
    group by candidates.file_id, candidates.acs_table, candidates.layout_year
),

terms as (
    select
        candidates.file_id,
        candidates.layout_year,
        candidates.file_code,
        identities.part_codes,
        if(candidates.column_code = identities.total_code, -1, 1) as sign
    from candidates
    inner join {{ ref('hsi_acs_identities') }} as identities
        on contains(identities.total_code || ' ' || identities.part_codes, candidates.column_code)
    -- The sums need not be tested for a table that has only one layout.
    qualify count(distinct candidates.layout_year) over (partition by candidates.file_id) > 1
),

sums as (
    select
        terms.file_id,
        terms.layout_year,
        sum(terms.sign * cells.units) = 0 as adds_up
    from terms
    inner join {{ ref('stg_acs__cells') }} as cells
        on terms.file_id = cells.file_id and terms.file_code = cells.file_code
    group by terms.file_id, terms.layout_year, terms.part_codes, cells.area_key
    having count(cells.units) = len(string_split(terms.part_codes, ' ')) + 1
)

select
    by_header.*,
    avg(cast(sums.adds_up as integer)) as adding_share
from by_header
left join sums on by_header.file_id = sums.file_id and by_header.layout_year = sums.layout_year
group by all
