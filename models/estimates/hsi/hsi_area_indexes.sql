{% set counts = ['owner_units', 'renter_units', 'occupied_units', 'baseline_at_risk', 'owner_units_at_risk',
    'renter_units_at_risk', 'thin_units'] %}
with county_counts as (
    select
        at_risk.*,
        baseline.owner_units,
        baseline.renter_units,
        baseline.occupied_units,
        baseline.units_at_risk as baseline_at_risk
    from {{ ref('hsi_county_at_risk') }} as at_risk
    inner join {{ ref('hsi_county_baseline') }} as baseline on at_risk.county_geoid = baseline.county_geoid
),

-- A state is the sum of those of its counties that are loaded. They share their sampling error, replicate by replicate.
areas as (
    select
        * rename (county_geoid as geoid),
        1 as county_count
    from county_counts
    union all by name
    select
        left(county_geoid, 2) as geoid,
        first_week,
        replicate,
        {% for name in counts -%}
            {{ strict_sum(name) }} as {{ name }},
        {% endfor -%}
        count(*) as county_count
    from county_counts
    group by all
),

indexed as (
    select
        *,
        owner_units_at_risk + renter_units_at_risk as units_at_risk,
        {{ percent('owner_units_at_risk', 'owner_units') }} as owner_pct_at_risk,
        {{ percent('renter_units_at_risk', 'renter_units') }} as renter_pct_at_risk,
        {{ percent('units_at_risk', 'occupied_units') }} as pct_at_risk,
        {{ percent('baseline_at_risk', 'occupied_units') }} as baseline_pct_at_risk,
        {{ stability_index('pct_at_risk', 'baseline_pct_at_risk') }} as hsi,
        -- The income tables can count a few more units than DP04 does.
        {{ at_most('thin_units / nullif(occupied_units, 0)', 1) }} as thin_share
    from areas
)

select
    geoid,
    first_week,
    {% for name in ['county_count', 'occupied_units', 'owner_units_at_risk', 'renter_units_at_risk', 'units_at_risk',
        'baseline_pct_at_risk', 'thin_share'] -%}
        {{ full_sample(name) }} as {{ name }},
    {% endfor -%}
    {% for name in ['owner_pct_at_risk', 'renter_pct_at_risk', 'pct_at_risk', 'hsi'] %}
        {{ full_sample(name) }} as {{ name }},
        {{ margin_of_error(name) }} as {{ name }}_moe{% if not loop.last %},{% endif %}
    {% endfor %}
from indexed
group by geoid, first_week
