with joined as (
    select
        submissions.vintage,
        sum(submissions.row_count) as payment_rows,
        sum(totals.rows_without_geocode) as rows_without_geocode,
        sum(totals.rows_from_census) as rows_from_census
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
    group by submissions.vintage
),

matched as (
    select distinct geocode_id from {{ ref('era_payments') }}
),

used as (
    select
        {{ file_of('geocode_id') }} as file_id,
        count(*) as used_rows
    from matched
    group by file_id
),

geocode_files as (
    select
        files.vintage,
        sum(files.row_count) as geocode_rows,
        sum(files.row_count - coalesce(used.used_rows, 0)) as unused_geocode_rows
    from {{ ref('stg_phpdf__files') }} as files
    left join used on files.file_id = used.file_id
    where files.kind = 'phpdf_geocodes' and files.vintage is not null
    group by files.vintage
),

{% set sources = ['geocode', 'grantee', 'zip', 'zip_share'] %}
placed as (
    select
        vintage,
        {% for source in sources -%}
            sum(row_count) filter (where county_source = '{{ source }}') as placed_by_{{ source }},
        {% endfor -%}
        sum(row_count) filter (where county_source is null) as not_placed
    from {{ ref('era_check_results') }}
    group by vintage
)

select
    coalesce(joined.vintage, geocode_files.vintage) as vintage,
    {% for name in ['joined.payment_rows', 'joined.rows_without_geocode', 'joined.rows_from_census',
        'geocode_files.geocode_rows', 'geocode_files.unused_geocode_rows'] -%}
        cast(coalesce({{ name }}, 0) as bigint) as {{ name.split('.')[1] }},
    {% endfor -%}
    {% for source in sources -%}
        cast(coalesce(placed.placed_by_{{ source }}, 0) as bigint) as placed_by_{{ source }},
    {% endfor -%}
    cast(coalesce(placed.not_placed, 0) as bigint) as not_placed
from joined
full join geocode_files on joined.vintage = geocode_files.vintage
left join placed on joined.vintage = placed.vintage
