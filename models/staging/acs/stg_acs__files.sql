with contents as (
    select
        file_id,
        count(distinct stated_year) > 1 as has_several_years,
        count(distinct county_geoid) as county_count,
        count(distinct left(county_geoid, 2)) as state_count,
        max(stated_year) as stated_year,
        max(column_label) filter (where contains(column_label, 'INFLATION')) as income_label,
        try_cast(regexp_extract(income_label, '(\d{4}) INFLATION', 1) as integer) as labelled_year
    from {{ ref('stg_acs__cells') }}
    group by file_id
),

named as (
    select
        file_id,
        file_name,
        -- ACSDP5Y2019.DP04-Data.csv, ACS_19_5YR_DP04_with_ann.csv or dp04_2015-2019.csv. A date is no survey year.
        cast(coalesce(
            nullif(regexp_extract(file_name, 'ACS[A-Z]{2}\dY(\d{4})', 1, 'i'), ''),
            '20' || nullif(regexp_extract(file_name, 'ACS_(\d\d)_\dYR', 1, 'i'), ''),
            regexp_extract_all(
                regexp_replace(file_name, '20\d\d[-_.]\d\d[-_.]\d\d|\d\d?[-_.]\d\d[-_.]20\d\d|\d{5,}', '', 'g'),
                '20[0-3]\d'
            )[-1]
        ) as integer) as named_year,
        cast(nullif(array_to_string(regexp_extract_all(
            regexp_extract(lower(file_name), 'acs[a-z]{0,2}[15](\D|$)|(^|\D)[15][-_ ]?y(r|ear)'), '[15]'
        ), ''), '') as integer) as named_span
    from {{ source('loader', 'files') }}
    where kind like 'acs%' and not is_repeat
),

dated as (
    select
        named.file_id,
        named.file_name,
        coalesce(contents.county_count, 0) as county_count,
        coalesce(contents.has_several_years, false) as has_several_years,
        coalesce(contents.labelled_year, contents.stated_year, named.named_year) as survey_year,
        case
            when contents.labelled_year is not null then 'labels'
            when contents.stated_year is not null then 'year column'
            when named.named_year is not null then 'name'
        end as year_source,
        case
            when contents.county_count > {{ var('acs_one_year_max_counties') }} then 5
            when named.named_span is not null then named.named_span
            -- One-year tables have the counties of 65,000 people or more: some in every state, and several on average.
            when contents.state_count >= 50 and contents.county_count > 10 * contents.state_count then 1
        end as span_years
    from named
    left join contents on named.file_id = contents.file_id
),

-- The file's content is trusted over its name.
ranked as (
    select
        dated.*,
        fits.acs_table,
        fits.layout_year,
        fits.has_known_codes,
        fits.missing_columns,
        fits.label_fault,
        fits.holds_percents,
        fits.adding_share,
        coalesce(dated.survey_year < min(fits.layout_year) over same_file, false) as is_too_early,
        max(fits.layout_year) filter (where fits.layout_year <= dated.survey_year) over same_file as years_layout,
        coalesce(fits.layout_year = years_layout, false) as fits_year,
        rank() over (
            partition by dated.file_id
            -- A sum that cannot be tested ranks between one that holds and one that fails.
            order by
                fits.holds_percents desc, fits.label_fault is null desc, coalesce(fits.adding_share, 0.5) desc
        ) as content_rank
    from dated
    inner join {{ ref('stg_acs__layout_fits') }} as fits on dated.file_id = fits.file_id
    window same_file as (partition by dated.file_id)
)

select  -- noqa: ST06
    file_id,
    file_name,
    acs_table,
    county_count,
    survey_year,
    year_source,
    has_several_years,
    span_years,
    if(span_years = 5, (survey_year - 4) || '-' || survey_year, cast(survey_year as varchar)) as acs_period,
    is_too_early,
    has_known_codes,
    label_fault,
    holds_percents,
    layout_year,
    case
        when count(*) over same_file = 1 then 'content'
        when fits_year then 'year'
        when count(*) filter (where missing_columns = 0) over same_file <= 1 then 'columns'
        when adding_share = 1 then 'content'
    end as layout_source
from ranked
where content_rank = 1
window same_file as (partition by file_id)
qualify row_number() over (partition by file_id order by fits_year desc, missing_columns asc, layout_year asc) = 1
