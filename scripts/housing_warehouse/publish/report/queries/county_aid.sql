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
        case
            when status = 'suppressed' then 'Suppressed, so that no small group of addresses shows.'
            when not coverage.is_covered then coverage.reason
            when origins.origin is null then 'No payments or released county figures are loaded.'
            when status = 'not_covered' then 'It is not among the counties that are covered.'
            when status = 'no_payments' and not is_zero then 'The authors'' release lists no payment.'
            else coverage.incomplete_reason
        end as reason
    from marts.dim_county as counties
    cross join origins
    left join cells
        on origins.aggregation = cells.aggregation and cells.county_geoid in (counties.county_geoid, counties.former_geoid)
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
    totals.reason as era_reason,
    if(totals.is_zero, 0, totals.sum_assistance_amount) as era_amount,
    if(totals.is_zero, 0, totals.unique_assisted_addresses) as era_addresses,
    if(months.status = 'published', months.reason, null) as month_caveat,
    coalesce(months.reason, totals.reason) as month_reason
from statuses as totals
inner join statuses as months on totals.county_geoid = months.county_geoid
where totals.aggregation = 'county_total' and months.aggregation = 'county_month'
order by area
