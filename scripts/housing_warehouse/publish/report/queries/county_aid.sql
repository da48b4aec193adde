-- Each county's total of rental assistance, or why it has none, and likewise why it may have no months.
with cells as (
    select
        'county_total' as aggregation,
        *
    from marts.era_county_total
    union all by name
    select
        'county_month' as aggregation,
        county_geoid,
        bool_and(is_suppressed) as is_suppressed,
        min(origin) as origin
    from marts.era_county_month
    group by county_geoid
),

origins as (
    select
        aggregations.aggregation,
        min(cells.origin) as origin
    from (values ('county_total'), ('county_month')) as aggregations (aggregation)
    left join cells on aggregations.aggregation = cells.aggregation
    group by aggregations.aggregation
),

statuses as (
    select
        counties.county_geoid,
        origins.aggregation,
        origins.origin,
        cells.sum_assistance_amount,
        cells.unique_assisted_addresses,
        case
            when cells.is_suppressed then 'suppressed'
            when cells.county_geoid is not null then 'published'
            when not coverage.is_covered then 'not_covered'
            when origins.origin is null then 'no_data'
            when coverage.is_covered is null then 'not_covered'
            when coverage.is_incomplete then 'no_data'
            else 'no_payments'
        end as status,
        -- The authors' file cannot show a true zero.
        status = 'no_payments' and origins.origin = 'payments' as is_zero,
        coalesce(coverage.incomplete_reason_code = 'files_missing', false) as lacks_files,
        case
            when status = 'published' then null
            when status = 'suppressed' then 'suppressed'
            when not coverage.is_covered then 'grantee_not_included'
            when origins.origin is null then if(origins.aggregation = 'county_total', 'no_aid_files', 'no_aid_months')
            when status = 'no_payments' then if(is_zero, 'none_paid', 'none_released')
            when status = 'no_data' then coverage.incomplete_reason_code
            when scopes.value = 'own' then 'own_payments'
            else 'outside_method'
        end as code,
        if(status = 'not_covered', coverage.reason, coverage.incomplete_reason) as reason
    from marts.dim_county as counties
    cross join origins
    left join marts.build_settings as scopes on scopes.setting = 'era_scope'
    left join cells
        on
            origins.aggregation = cells.aggregation
            and cells.county_geoid in (counties.county_geoid, counties.former_geoid)
    left join marts.era_county_coverage as coverage
        on counties.county_geoid = coverage.county_geoid and origins.aggregation = coverage.aggregation
    qualify row_number() over (
        partition by counties.county_geoid, origins.aggregation order by cells.county_geoid = counties.county_geoid desc
    ) = 1
)

select
    totals.county_geoid as area,
    totals.origin as era_origin,
    totals.status as era_status,
    totals.code as era_code,
    totals.reason as era_reason,
    totals.lacks_files,
    months.lacks_files as months_lack_files,
    if(totals.is_zero, 0, totals.sum_assistance_amount) as era_amount,
    if(totals.is_zero, 0, totals.unique_assisted_addresses) as era_addresses,
    if(totals.code = 'no_aid_files', totals.code, coalesce(months.code, 'none_paid')) as month_code
from statuses as totals
inner join statuses as months on totals.county_geoid = months.county_geoid
where totals.aggregation = 'county_total' and months.aggregation = 'county_month'
order by area
