with sampled as (
    select file_id from {{ source('loader', 'files') }}
    where is_sample
),

weeks as (
    select
        survey_week,
        count(*) as respondents,
        bool_or(file_id in (select sampled.file_id from sampled)) as is_sample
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
        -- The Census Bureau moves each weight by a half, in root mean square, which is what 4/80 undoes.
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

found as (
    select
        'warning' as severity,
        joined.file_name,
        case
            when weeks.survey_week is null
                then format('has replicate weights of week {}, whose answers are not loaded.', joined.survey_week)
            else format(
                'has replicate weights for {:,} of the {:,} respondents of week {}, by SCRAM. The published method '
                || 'gives no margin where one is lacking.', joined.joined_rows, weeks.respondents, joined.survey_week
            )
        end as message
    from joined
    left join weeks on joined.survey_week = weeks.survey_week
    where
        joined.survey_week is not null
        and (weeks.survey_week is null or (joined.joined_rows < weeks.respondents and not joined.is_sample))
    union all
    select
        'error' as severity,
        file_name,
        format(
            'has replicate weights that are {:.3g} times HWEIGHT of week {}, so they seem to be adults'' weights or '
            || 'multipliers. Get the Census Bureau''s own file.', weight_ratio, survey_week
        ) as message
    from joined
    where joined_rows >= 100 and weight_ratio not between 0.67 and 1.5
    union all
    select
        'warning' as severity,
        file_name,
        format(
            'has replicate weights that vary unlike the Census Bureau''s, so margins of week {} are about {:.2f} times '
            || 'what they should be.', survey_week, sqrt(greatest(variance_ratio, 0))
        ) as message
    from joined
    where weight_rows >= 100 and variance_ratio not between 0.5 and 2
    union all
    select
        'warning' as severity,
        file_name,
        {{ unreadable_message('unread_column') }} as message
    from (
        select
            file_name,
            source_row,
            case
                when survey_week is null then 'WEEK' when not is_complete then 'HWEIGHT1 to HWEIGHT80'
            end as unread_column
        from {{ ref('stg_pulse__replicates') }}
    ) as judged
    where unread_column is not null
    group by file_name, unread_column
)

select
    severity,
    'HSI' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
