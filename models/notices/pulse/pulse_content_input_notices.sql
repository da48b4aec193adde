{% set last_codes = {'tenure': 4, 'rentcur': 2, 'mortcur': 2, 'mortconf': 5, 'evict': 4, 'forclose': 4, 'income': 8} %}
with responses as (
    select responses.* from {{ ref('stg_pulse__responses') }} as responses
    semi join {{ ref('hsi_weeks') }} as weeks on responses.survey_week = weeks.survey_week
),

files as (
    select
        file_name,
        count(*) as row_count,
        unnest(
            [
                {% for name, last_code in last_codes.items() -%}
                    {
                        'column_name': '{{ name | upper }}',
                        'answers': count(*) filter (where {{ name }}_code not in (-88, -99)),
                        'odd_answers': count(*) filter (
                            where {{ name }}_code not in (-88, -99)
                            and {{ name }}_code not between 1 and {{ last_code }}
                        )
                    },
                {% endfor -%}
                {
                    'column_name': 'EST_ST',
                    'answers': count(state_fips),
                    'odd_answers': count(*) filter (
                        where state_fips not in (select states.state_fips from {{ ref('states') }} as states)
                    )
                }
            ],
            recursive := true
        )
    from responses
    group by file_name
),

patterns as (
    select
        file_name,
        count(*) filter (where rentcur_code > 0 or mortcur_code > 0) as payers,
        count(*) filter (where 2 in (rentcur_code, mortcur_code)) as behind,
        count(*) filter (where tenure_code = 3 and rentcur_code > 0) as renters_asked,
        count(*) filter (where tenure_code = 2 and mortcur_code > 0) as owners_asked
    from responses
    group by file_name
),

weeks as (
    select
        responses.survey_week,
        min(responses.file_name) as file_name,
        count(distinct responses.state_fips) as states,
        sum(responses.household_weight) / 1e6 as million_households,
        sum(responses.person_weight) / 1e6 as million_adults,
        -- The nation has 120 to 130 million households, and 250 to 260 million adults.
        coalesce(million_households >= million_adults, million_households between 230 and 280) as has_person_weights,
        bool_or(responses.file_id in (
            select loaded.file_id from {{ source('loader', 'files') }} as loaded
            where loaded.is_synthetic or loaded.is_sample
        )) as is_not_whole
    from responses
    where not responses.is_repeat
    group by responses.survey_week
),

findings as (
    select {{ finding(
        'pulse_responses.known_codes', 'column_name', 'odd_answers', 'answers',
        over_a_twentieth_and_20_fail='odd_answers >= 20 and 20 * odd_answers > answers'
    ) }}
    from files
    where odd_answers > 0
    union all
    -- A file cut down to those who are behind has no one current, and would also give rates far too high.
    select {{ finding('pulse_responses.most_are_current') }} from patterns
    where payers >= 1000 and behind > 0.8 * payers
    union all
    select {{ finding('pulse_responses.fits_tenure') }} from patterns
    where payers >= 1000 and behind <= 0.8 * payers and renters_asked + owners_asked < 0.4 * payers
    union all
    select {{ finding('pulse_responses.household_weights', 'survey_week', it_is_national='million_households > 200') }}
    from weeks
    where has_person_weights
    union all
    select {{ finding(
        'pulse_responses.whole_nation', file='arg_min(file_name, survey_week)', weeks='count(*)',
        survey_week='min(survey_week)', millions='arg_min(million_households, survey_week)',
        states='arg_min(states, survey_week)'
    ) }}
    from weeks
    where million_households not between 115 and 140 and not has_person_weights and not is_not_whole
    having count(*) > 0
)

{{ notices_of('findings') }}
