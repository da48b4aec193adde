unit_tests:
  - name: answers_are_weighted_by_meaning
    model: hsi_respondents
    description: >-
      Pulse's code 5 means "deferred", which the report numbers 1. Respondents who did not give their income or answer
      the follow-up question are left out. So are owners with no mortgage, and weeks with no confidence question.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('stg_pulse__responses')
        format: csv
        rows: |
          respondent_id,survey_week,state_fips,household_weight,is_repeat,tenure_code,income_code,mortcur_code,rentcur_code,mortconf_code,forclose_code,evict_code
          deferred,15,01,1,false,3,8,-88,1,5,-88,-88
          unsure,15,01,1,false,3,8,-88,1,1,-88,-88
          behind,15,01,1,false,2,8,2,-88,-99,1,-88
          silent,15,01,1,false,3,8,-88,2,1,-88,-99
          no_income,15,01,1,false,3,-99,-88,1,1,-88,-88
          outright,15,01,1,false,1,8,1,1,1,-88,-88
          too_early,12,01,1,false,3,8,-88,1,1,-88,-88
          unasked,46,01,1,false,3,8,-88,1,,-88,-88
          late,46,01,1,false,2,8,2,-88,,1,-88
      - input: ref('pulse_weeks')
        format: csv
        rows: |
          survey_week,has_confidence
          15,true
          46,false
      - input: ref('hsi_income_categories')
        format: csv
        rows: |
          pulse_income,income_category
          8,7
      - input: ref('hsi_pulse_answers')
        format: csv
        rows: |
          question,pulse_code,answer
          confidence,1,no confidence
          confidence,5,deferred
          foreclosure,1,very likely
      - input: ref('stg_weights__gammas')
        format: csv
        rows: |
          tenure,question,answer,gamma_pct
          renter,confidence,deferred,5
          renter,confidence,no confidence,25
          owner,foreclosure,very likely,75
    expect:
      format: csv
      rows: |
        respondent_id,tenure,income_category,gamma_pct
        deferred,renter,7,5
        unsure,renter,7,25
        behind,owner,7,75

  - name: steps_1_and_2_by_hand
    model: hsi_weekly_cells
    description: "Appendix B: 100 x 75% + 900 x 0.5%. Appendix C: 200 x 50% + 600 x 25%."
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('hsi_respondents')
        format: csv
        rows: |
          tenure,household_weight,gamma_pct
          owner,100,75
          owner,900,0.5
          renter,200,50
          renter,600,25
      - input: ref('stg_pulse__replicates')
        rows: []
    expect:
      format: csv
      rows: |
        tenure,respondents,households,households_at_risk
        owner,2,1000,79.5
        renter,2,800,250

  - name: a_period_needs_two_successive_weeks
    model: pulse_periods
    description: >-
      Week 48 is in no period, because neither week beside it is loaded. A period has the confidence question only if
      both of its weeks do.
    given:
      - input: ref('pulse_weeks')
        format: csv
        rows: |
          survey_week,has_confidence,last_asked_week
          44,true,44
          45,true,45
          46,false,45
          48,false,45
    expect:
      format: csv
      rows: |
        first_week,last_week,has_confidence
        44,45,true
        45,46,false

  - name: an_empty_cell_is_carried_or_pooled
    model: hsi_cell_sources
    description: >-
      An income category with no respondents uses the nearest earlier week, never a later one. If there is no such week,
      it uses the state's respondents of all incomes.
    given:
      - input: ref('hsi_weekly_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate
          owner,01,1,15,0
          owner,01,1,16,0
          owner,01,1,19,0
          renter,01,1,14,0
          renter,01,1,19,0
      - input: ref('pulse_weeks')
        format: csv
        rows: |
          survey_week,has_confidence
          14,false
          15,true
          16,true
          19,true
      - input: ref('hsi_income_categories')
        format: csv
        rows: |
          income_category
          1
      - input: ref('hsi_periods')
        format: csv
        rows: |
          first_week,last_week
          16,17
          17,18
    expect:
      format: csv
      rows: |
        tenure,first_week,carried_from_week,uses_all_incomes
        owner,16,,false
        owner,17,16,false
        renter,16,,true
        renter,17,,true

  - name: step_3_by_hand
    model: hsi_cell_rates
    description: >-
      The respondents of a period's two weeks are pooled. A rate taken from an earlier week uses that week alone. A rate
      based on 29 respondents is marked as thin.
    overrides:
      vars: {hsi_min_respondents: 30}
    given:
      - input: ref('hsi_cell_sources')
        format: csv
        rows: |
          tenure,state_fips,income_category,first_week,last_week,carried_from_week,uses_all_incomes
          owner,01,1,15,16,,false
          owner,01,1,17,18,16,false
          renter,01,1,15,16,,false
          renter,01,3,15,16,,true
      - input: ref('hsi_weekly_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate,respondents,households,households_at_risk
          owner,01,1,15,0,20,1000,79.5
          owner,01,1,16,0,10,1000,20.5
          renter,01,1,15,0,29,800,250
          renter,01,2,16,0,11,200,50
    expect:
      format: csv
      rows: |
        tenure,income_category,first_week,respondents,pct_at_risk,is_thin
        owner,1,15,30,5,false
        owner,1,17,10,2.05,true
        renter,1,15,29,31.25,true
        renter,3,15,40,30,true

  - name: a_week_looks_back_to_the_last_that_asked
    model: pulse_weeks
    description: >-
      Week 44's file lacks the column MORTCONF. Week 46 came after the question was dropped, so it counts as not asked,
      whatever its file holds.
    given:
      - input: ref('hsi_weeks')
        format: csv
        rows: |
          survey_week,asks_confidence
          42,true
          43,true
          44,true
          45,true
          46,false
      - input: ref('stg_pulse__responses')
        format: csv
        rows: |
          survey_week,mortconf_code
          43,4
          44,
          45,1
          46,1
    expect:
      format: csv
      rows: |
        survey_week,has_confidence,last_asked_week
        43,true,43
        44,false,43
        45,true,45
        46,false,45

  - name: each_question_counts_all_who_answered_it
    model: pulse_answer_counts
    description: >-
      A renter who is behind on rent is also counted under the confidence question. A respondent who gave no income is
      counted under income code 0.
    given:
      - input: ref('stg_pulse__responses')
        format: csv
        rows: |
          survey_week,state_fips,is_repeat,tenure_code,income_code,rentcur_code,mortconf_code,evict_code,household_weight,person_weight
          15,01,false,3,-99,2,1,-99,10,20
          15,01,false,3,-88,2,-99,-99,1,3
          15,01,true,3,-88,2,-99,-99,1,3
          15,01,false,4,1,2,1,1,5,5
      - input: ref('hsi_pulse_answers')
        format: csv
        rows: |
          question,pulse_code,answer
          confidence,1,no confidence
      - input: ref('hsi_weeks')
        format: csv
        rows: |
          survey_week
          15
    expect:
      format: csv
      rows: |
        income_code,question,answer,respondents,households,adults
        0,payment,behind,2,11,23
        0,confidence,no confidence,1,10,20
