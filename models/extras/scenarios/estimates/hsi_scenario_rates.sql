{{ config(enabled=var('with_extras')) }}

with answer_totals as (
    select
        tenure,
        state_fips,
        income_category,
        survey_week,
        question,
        answer,
        {{ stable_sum('household_weight') }} as household_weight
    from {{ ref('hsi_respondents') }}
    where exists (select 1 from {{ ref('hsi_scenario_weights') }})
    group by all
),

answers as (
    select
        answer_totals.*,
        gammas.scenario,
        gammas.weight as gamma_pct
    from answer_totals
    inner join {{ ref('hsi_scenario_weights') }} as gammas
        on
            answer_totals.tenure = gammas.tenure
            and answer_totals.question = gammas.question
            and answer_totals.answer = gammas.answer
),

weekly as (
    {{ apply_gamma_weights('answers', by=['scenario', 'tenure', 'state_fips', 'income_category', 'survey_week']) }}
)

select
    weekly.scenario,
    cells.tenure,
    cells.state_fips,
    cells.income_category,
    cells.first_week,
    {{ percent(stable_sum('weekly.households_at_risk'), stable_sum('weekly.households')) }} as pct_at_risk
from {{ ref('hsi_cell_sources') }} as cells
inner join weekly on {{ draws_on('cells', 'weekly') }}
group by all
