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

-- Counts the distinct geocode rows that payments use. Each row sets one bit of a 64-bit number, which needs far less
-- memory than count(distinct).
matched as (
    select
        min(payments.geocode_id) as geocode_id,
        bit_count(bit_or(cast(1 as ubigint) << cast(payments.geocode_id % 64 as ubigint))) as used_rows
    from {{ ref('era_payments') }} as payments
    group by payments.geocode_id // 64
),

used as (
    select
        {{ file_of('geocode_id') }} as file_id,
        sum(used_rows) as used_rows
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

placed as (
    select
        vintage,
        sum(row_count) filter (where county_source = 'geocode') as by_geocode,
        sum(row_count) filter (where county_source = 'grantee') as by_grantee,
        sum(row_count) filter (where county_source = 'zip') as by_zip,
        sum(row_count) filter (where county_source = 'zip_share') as by_zip_share,
        sum(row_count) filter (where county_source is null) as not_placed
    from {{ ref('era_check_results') }}
    group by vintage
)

select
    cast(coalesce(joined.payment_rows, 0) as bigint) as payment_rows,
    cast(coalesce(joined.rows_without_geocode, 0) as bigint) as rows_without_geocode,
    cast(coalesce(joined.rows_from_census, 0) as bigint) as rows_from_census,
    cast(coalesce(geocode_files.geocode_rows, 0) as bigint) as geocode_rows,
    cast(coalesce(geocode_files.unused_geocode_rows, 0) as bigint) as unused_geocode_rows,
    cast(coalesce(placed.by_geocode, 0) as bigint) as placed_by_geocode,
    cast(coalesce(placed.by_grantee, 0) as bigint) as placed_by_grantee,
    cast(coalesce(placed.by_zip, 0) as bigint) as placed_by_zip,
    cast(coalesce(placed.by_zip_share, 0) as bigint) as placed_by_zip_share,
    cast(coalesce(placed.not_placed, 0) as bigint) as not_placed,
    coalesce(joined.vintage, geocode_files.vintage) as vintage
from joined
full join geocode_files on joined.vintage = geocode_files.vintage
left join placed on joined.vintage = placed.vintage
