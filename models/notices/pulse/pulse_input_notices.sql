{% set needed = ['hweight', 'tenure', 'rentcur', 'mortcur', 'evict', 'forclose', 'income'] %}
with file_weeks as (
    select
        file_id,
        file_name,
        survey_week,
        count(*) filter (where is_repeat) as repeats,
        survey_week between 1 and 9 and count(rentcur_code) > 0 as could_be_cycle
    from {{ ref('stg_pulse__responses') }}
    where survey_week is not null
    group by file_id, file_name, survey_week
),

weeks_of_files as (
    select distinct
        file_weeks.*,
        weeks.asks_confidence,
        weeks.has_confidence,
        weeks.last_asked_week,
        loaded.columns_found,
        weeks.survey_week is not null as is_known,
        -- A whole week may lack MORTCONF, if an earlier week can stand in for it.
        weeks.has_confidence or (weeks.asks_confidence and weeks.last_asked_week is null) as needs_confidence,
        try_cast(regexp_extract(file_weeks.file_name, '(?i)pulse20\d\d_puf_(\d+)\.', 1) as integer) as named_week
    from file_weeks
    inner join {{ source('loader', 'files') }} as loaded on file_weeks.file_id = loaded.file_id
    left join {{ ref('pulse_weeks') }} as weeks on file_weeks.survey_week = weeks.survey_week
),

files as (
    select
        *,
        list_filter(
            {{ needed }} || if(needs_confidence, ['mortconf'], []),
            lambda wanted: not list_contains(columns_found, wanted)
        ) as lacking
    from weeks_of_files
),

sampled as (
    select file_id from {{ source('loader', 'files') }}
    where is_sample
),

answered as (
    select
        survey_week,
        count(*) as respondents
    from {{ ref('stg_pulse__responses') }}
    where not is_repeat
    group by survey_week
),

joined as (
    select
        replicates.survey_week,
        min(replicates.file_name) as file_name,
        bool_or(replicates.file_id in (select sampled.file_id from sampled)) as is_sample,
        count(*) as weight_rows,
        count(responses.respondent_id) as joined_rows,
        avg(replicates.mean_weight / nullif(responses.household_weight, 0))
        filter (where replicates.is_complete) as weight_ratio,
        -- The Census Bureau's replicate weights differ from the main weight by half of it, in root mean square. The
        -- factor 4/80 in the variance assumes this.
        4 * avg(
            replicates.mean_squared_weight / nullif(replicates.mean_weight ^ 2, 0) - 1
        ) as variance_ratio
    from {{ ref('stg_pulse__replicates') }} as replicates
    left join {{ ref('stg_pulse__responses') }} as responses
        on
            replicates.respondent_id = responses.respondent_id
            and replicates.survey_week = responses.survey_week
            and not responses.is_repeat
    group by replicates.survey_week
),

paired as (
    select unnest([first_week, last_week]) as survey_week from {{ ref('pulse_periods') }}
),

findings as (
    select {{ finding('pulse_responses.has_questions', lacking="upper(array_to_string(lacking, ', '))") }} from files
    where is_known and len(lacking) > 0
    union all
    select {{ finding('pulse_responses.has_confidence', 'survey_week') }} from files
    where asks_confidence and last_asked_week is null and len(lacking) = 0
    union all
    select {{ finding('pulse_responses.own_confidence', 'survey_week') }} from files
    where asks_confidence and not has_confidence and last_asked_week is not null
    union all
    select {{ finding('pulse_responses.known_week', 'survey_week') }} from files
    where not is_known and not could_be_cycle
    union all
    select {{ finding('pulse_responses.named_cycle', 'survey_week') }} from files
    where not is_known and could_be_cycle
    union all
    select {{ finding('pulse_responses.in_a_period', 'survey_week') }} from files
    where is_known and survey_week not in (select paired.survey_week from paired)
    union all
    select {{ finding('pulse_responses.counted_once', 'repeats', 'survey_week') }} from files
    where repeats > 0
    union all
    select {{ finding('pulse_responses.week_fits_name', 'named_week', 'survey_week') }} from files
    where named_week <> survey_week
    union all
    select {{ finding(
        'pulse_responses.in_the_method', file='arg_min(file_name, survey_week)', survey_week='min(survey_week)'
    ) }}
    from files
    where not asks_confidence and not {{ var('with_extras') }}
    having count(*) > 0
    union all
    {{ unreadable('pulse_responses.readable', 'upper(unreadable_column)') }} from {{ ref('stg_pulse__responses') }}
    where unreadable_column is not null
    group by file_name, unreadable_column
    union all
    select {{ finding('pulse_replicates.has_answers', survey_week='joined.survey_week') }} from joined
    anti join answered on joined.survey_week = answered.survey_week
    where joined.survey_week is not null
    union all
    select {{ finding('pulse_replicates.joins', 'joined_rows', 'respondents', survey_week='joined.survey_week') }}
    from joined
    inner join answered on joined.survey_week = answered.survey_week
    where joined.joined_rows < answered.respondents and not joined.is_sample
    union all
    select {{ finding('pulse_replicates.household_weights', 'weight_ratio', 'survey_week') }} from joined
    where joined_rows >= 100 and weight_ratio not between 0.67 and 1.5
    union all
    select {{ finding('pulse_replicates.spread', 'survey_week', ratio='sqrt(greatest(variance_ratio, 0))') }}
    from joined
    where weight_rows >= 100 and variance_ratio not between 0.5 and 2
    union all
    {{ unreadable('pulse_replicates.readable', "'WEEK'") }} from {{ ref('stg_pulse__replicates') }}
    where survey_week is null
    group by file_name
    union all
    {{ unreadable('pulse_replicates.readable', "'HWEIGHT1 to HWEIGHT80'") }} from {{ ref('stg_pulse__replicates') }}
    where survey_week is not null and not is_complete
    group by file_name
)

{{ notices_of('findings') }}
