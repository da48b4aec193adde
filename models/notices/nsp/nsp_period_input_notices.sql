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
            when not series.is_laus then 'bls_series.survey'
            when not series.has_long_ids then 'bls_series.long_ids'
            when not series.has_local_rates then 'bls_series.local_rates'
            when files.kind = 'hpi_master' then 'hpi_master.has_the_indexes'
            when files.kind like 'hpi%' then 'hpi.period'
            when files.kind = 'hmda_loans' then 'hmda_loans.years'
            else 'bls.year'
        end as broken
    from {{ source('loader', 'files') }} as files
    left join useful on files.file_id = useful.file_id
    left join series on files.file_id = series.file_id
    where files.kind in ('bls_series', 'bls_annual', 'hmda_loans', 'hpi_metro', 'hpi_nonmetro', 'hpi_master')
),

findings as (
    select {{ finding(
        'broken', no_other_file_stands_in='not has_stand_in', year=var('nsp_reference_year'),
        peak_year=var('nsp_first_peak_year'), first_year=var('nsp_first_loan_year'), last_year=var('nsp_last_loan_year')
    ) }}
    from files
    where not is_useful
    union all
    select {{ finding('usps_vacancy.quarter') }} from {{ source('nsp', 'usps_vacancy') }}
    group by file_name
    having not bool_or({{ is_reference_quarter('vacancy_year', 'vacancy_month') }})
    union all
    select {{ finding('usps_vacancy.dated') }} from {{ ref('stg_usps__vacancy') }}
    group by file_name
    having not bool_or(is_dated)
    union all
    select {{ finding(
        'hpi.peak_years', file='min(index_rows.file_name)', areas='count(distinct changes.area_code)',
        first_code='min(changes.area_code)'
    ) }}
    from {{ ref('nsp_price_changes') }} as changes
    inner join {{ ref('stg_fhfa__index_rows') }} as index_rows on changes.area_code = index_rows.area_code
    where changes.may_miss_peak and changes.price_change is not null
    group by index_rows.file_id
    union all
    select {{ finding('hud_nsp.period') }} from {{ source('loader', 'files') }}
    where
        kind in ('hud_nsp_counties', 'hud_nsp_tracts', 'hud_nsp_places', 'hud_block_groups')
        and not ({{ is_huds_month() }} and {{ is_huds_loan_years() }})
)

{{ notices_of('findings') }}
