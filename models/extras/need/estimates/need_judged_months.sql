{{ config(enabled=var('with_extras')) }}

{% set few = var('need_zero_below_filings') %}
with spans as (
    select
        source,
        file_name,
        site,
        county_geoid,
        is_only_county,
        is_unconfirmed,
        is_synthetic,
        min(month_start) as first_month,
        max(month_start) as last_month,
        sum(filings) / (date_diff('month', min(month_start), max(month_start)) + 1) as mean_filings
    from {{ ref('need_found_months') }}
    group by all
),

given as (
    select distinct
        file_name,
        site,
        month_start
    from {{ ref('need_found_months') }}
),

-- LSC leaves out a county's months with no filing. So each county is given each month that its state has in the file.
omitted as (
    select
        spans.*,
        given.month_start,
        true as is_omitted,
        min(given.month_start) over same_county as state_first_month,
        max(given.month_start) over same_county as state_last_month
    from spans
    inner join given on spans.file_name = given.file_name and spans.site = given.site
    where spans.source = 'lsc'
    window same_county as (partition by spans.file_name, spans.county_geoid)
),

months as (
    select
        *,
        false as is_omitted
    from {{ ref('need_found_months') }}
    union all by name
    select omitted.*
    from omitted
    anti join {{ ref('need_found_months') }} as found
        on
            omitted.file_name = found.file_name
            and omitted.county_geoid = found.county_geoid
            and omitted.month_start = found.month_start
),

compared as (
    select
        *,
        month_start not between date '2020-03-01' and date '2021-12-01' as is_judged,
        median(filings) over year_before as usual,
        last_value(filings ignore nulls) over so_far as last_count,
        sum(filings) over (so_far range between interval 11 months preceding and current row) / 12 as year_mean
    from months
    window
        so_far as (partition by file_name, site, county_geoid order by month_start),
        year_before as (so_far range between interval 12 months preceding and interval 1 month preceding)
),

-- Before its first row or after its last, LSC may not have been collecting a county. Those months count as zero only if
-- few filings would be expected in all of them together.
expected as (
    select
        *,
        case
            when month_start < first_month then mean_filings * date_diff('month', state_first_month, first_month)
            when month_start > last_month
                then
                    arg_max(year_mean, month_start) filter (where not is_omitted) over same_county
                    * date_diff('month', last_month, state_last_month)
        end as expected_in_silence
    from compared
    window same_county as (partition by file_name, site, county_geoid)
)

select
    source,
    file_name,
    site,
    county_geoid,
    is_only_county,
    is_unconfirmed,
    is_synthetic,
    month_start,
    renter_households,
    is_omitted,
    coalesce(filings, 0) as filings,
    coalesce(lacks_sealed_cases, false) as lacks_sealed_cases,
    coalesce(
        is_judged and usual >= {{ var('need_failure_from_filings') }}
        and filings < {{ var('need_failure_share') }} * usual,
        false
    ) as may_have_failed
from expected
where
    filings is not null
    or (
        is_omitted and is_judged
        and coalesce(usual, last_count, 0) < {{ few }} and coalesce(expected_in_silence, 0) < {{ few }}
    )
