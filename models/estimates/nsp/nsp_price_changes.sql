with quarters as (
    select
        *,
        -- The non-metro index came out a quarter later, so HUD took March where it took June for metro areas.
        make_date({{ var('nsp_reference_year') }}, {{ var('nsp_reference_month') }}, 1)
        - to_months(if(is_metro, 0, 3)) as reference_day
    from {{ ref('stg_fhfa__price_indexes') }}
)

select
    area_code,
    is_metro,
    100 * (min(price_index) filter (where index_year = year(reference_day)) / max(price_index) - 1) as price_change,
    -- The peak may be missing if the series skips a year, or if it starts late and its first value is its highest.
    count(*) <= max(index_year) - min(index_year)
    or (min(index_year) > {{ var('nsp_first_peak_year') }} and arg_min(price_index, index_year) = max(price_index))
        as may_miss_peak
from quarters
where
    index_quarter = quarter(reference_day)
    and index_year between {{ var('nsp_first_peak_year') }} and year(reference_day)
group by area_code, is_metro
-- A series with only one year cannot show a change.
having count(*) > 1 or min(year(reference_day)) <= {{ var('nsp_first_peak_year') }}
