with series as (
    select
        file_id,
        bool_or(starts_with(trim(series_id), 'LA')) as is_laus,
        bool_or(regexp_full_match(trim(series_id), 'LA[SU][A-Z]{2}\d{15}')) as has_long_ids,
        bool_or(regexp_full_match(trim(series_id), 'LAU(CN|CT|CS|PT)\d{13}03')) as has_local_rates,
        bool_or(
            regexp_full_match(trim(series_id), 'LAU(CN|CT|CS|PT)\d{13}03')
            and try_cast(series_year as integer) = {{ var('nsp_reference_year') }}
            and try_cast(substr(trim(period), 2) as integer) = {{ var('nsp_reference_month') }}
        ) as has_period
    from {{ source('nsp', 'bls_series') }}
    group by file_id
),

useful as (
    select file_id from series
    where has_period
    union distinct
    select file_id from {{ ref('stg_bls__annual_rows') }}
    where {{ parse_integer('series_year') }} = {{ var('nsp_reference_year') }}
    union distinct
    select file_id from {{ ref('stg_hmda__loan_counts') }}
    where loan_year between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
    union distinct
    select index_rows.file_id
    from {{ ref('stg_fhfa__index_rows') }} as index_rows
    inner join {{ ref('nsp_price_changes') }} as changes on index_rows.area_code = changes.area_code
    where changes.price_change is not null
),

files as (
    select
        files.file_name,
        files.is_sample or useful.file_id is not null as is_useful,
        -- Nothing is lost if another file gives the same predictor.
        bool_or(is_useful) over (partition by split_part(files.kind, '_', 1), files.kind = 'hpi_nonmetro')
        or exists (select 1 from {{ ref('stg_hud__areas') }}) as has_stand_in,
        case
            when not series.is_laus then 'It seems to be another of BLS''s surveys. Get la.data.64.County.'
            when not series.has_long_ids then 'Its series ids are the short ones of before 2014. Get la.data.64.County.'
            when not series.has_local_rates
                then 'It seems to hold states, metro areas, adjusted series or counts. Get la.data.64.County.'
            when files.kind like 'hpi%'
                then format(
                    'Get FHFA''s all-transactions index, from {} to {}.',
                    {{ var('nsp_first_peak_year') }}, {{ var('nsp_reference_year') }}
                )
            when files.kind = 'hmda_loans'
                then 'Get the loans of {{ var("nsp_first_loan_year") }} to {{ var("nsp_last_loan_year") }}.'
            else 'It seems to be of other years. Get {{ var("nsp_reference_year") }}.'
        end as advice
    from {{ source('loader', 'files') }} as files
    left join useful on files.file_id = useful.file_id
    left join series on files.file_id = series.file_id
    where files.kind in ('bls_series', 'bls_annual', 'hmda_loans', 'hpi_metro', 'hpi_nonmetro', 'hpi_master')
),

found as (
    select
        if(has_stand_in, 'warning', 'error') as severity,
        file_name,
        'gives no rate or count for the reference period, so it is not used. ' || advice as message
    from files
    where not is_useful
    union all
    select
        'warning' as severity,
        file_name,
        'gives no rate or count for the reference period, so it is not used. Get the reference quarter.' as message
    from {{ source('nsp', 'usps_vacancy') }}
    group by file_name
    having not bool_or({{ is_reference_quarter('vacancy_year', 'vacancy_month') }})
    union all
    select
        'warning' as severity,
        file_name,
        'has no column year, so it is taken for the reference quarter.' as message
    from {{ ref('stg_usps__vacancy') }}
    group by file_name
    having not bool_or(is_dated)
    union all
    select
        'warning' as severity,
        min(index_rows.file_name) as file_name,
        format(
            'lacks years in which {:,} areas may have had their peak, first {}. '
            || 'HUD''s price change stands in, if it is loaded.',
            count(distinct changes.area_code), min(changes.area_code)
        ) as message
    from {{ ref('nsp_price_changes') }} as changes
    inner join {{ ref('stg_fhfa__index_rows') }} as index_rows on changes.area_code = index_rows.area_code
    where changes.may_miss_peak and changes.price_change is not null
    group by index_rows.file_id
    union all
    select
        'warning' as severity,
        file_name,
        'describes June 2008 and the loans of 2004 to 2006, not the period that is set. It fills gaps all the same.'
            as message
    from {{ source('loader', 'files') }}
    where
        kind in ('hud_nsp_counties', 'hud_nsp_tracts', 'hud_nsp_places')
        and not ({{ is_huds_month() }} and {{ is_huds_loan_years() }})
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
