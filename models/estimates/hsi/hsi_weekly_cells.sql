with respondents as not materialized (
    -- Extra: the same respondents, with an estimated gamma for those of later weeks.
    select * from {{ ref('hsi_bridged_respondents') if var('with_extras') else ref('hsi_respondents') }}
),

weights as (
    select
        * exclude (household_weight),
        0 as replicate,
        household_weight
    from respondents
    union all
    select
        respondents.* exclude (household_weight),
        unnest(range(1, 81)) as replicate,
        unnest(replicates.weights) as household_weight
    from respondents
    inner join {{ ref('stg_pulse__replicates') }} as replicates
        on respondents.respondent_id = replicates.respondent_id and respondents.survey_week = replicates.survey_week
    where replicates.is_complete
)

{% set cell = ['tenure', 'state_fips', 'income_category', 'survey_week', 'replicate'] %}
-- Extra: is_bridged marks those weeks.
{{ apply_gamma_weights('weights', by=cell + (['is_bridged'] if var('with_extras') else [])) }}
