unit_tests:
  - name: the_bridge_takes_the_last_weeks_that_asked
    model: hsi_bridge_gammas
    description: >
      Week 43 is outside the two weeks, and those behind do not count. The nation's mean is 6, so the first state has
      half of 10 and half of 6. The third state had no such respondent.
    overrides:
      vars: {hsi_bridge_weeks: 2, hsi_bridge_prior_respondents: 1}
    given:
      - input: ref('pulse_weeks')
        format: csv
        rows: |
          survey_week,has_confidence,last_asked_week
          43,true,43
          44,true,44
          45,true,45
          46,false,45
      - input: ref('hsi_respondents')
        format: csv
        rows: |
          survey_week,tenure,state_fips,income_category,question,household_weight,gamma_pct
          43,renter,01,1,confidence,100,25
          44,renter,01,1,confidence,100,10
          45,renter,01,1,eviction,100,75
          45,renter,02,1,confidence,100,2
          46,renter,01,1,confidence,100,
          46,renter,04,1,confidence,100,
    expect:
      format: csv
      rows: |
        state_fips,gamma_pct
        01,8
        04,6

  - name: a_cells_error_is_measured_from_the_nation
    model: hsi_weekly_errors
    description: >
      The nation has 25% at risk. The first state's one respondent is 25 points off, with a weight of 100. The second
      state's are as far off, with weights of 60 and 80: the root of 15 squared plus 20 squared.
    given:
      - input: ref('hsi_weekly_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate,households,households_at_risk
          renter,01,1,15,0,100,0
          renter,02,1,15,0,100,50
          renter,02,1,15,1,100,99
      - input: ref('hsi_bridged_respondents')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,household_weight,gamma_pct
          renter,01,1,15,100,0
          renter,02,1,15,60,50
          renter,02,1,15,80,50
    expect:
      format: csv
      rows: |
        state_fips,squared_weights,standard_error
        01,10000,25
        02,10000,25

  - name: the_nation_keeps_its_pattern_and_takes_the_periods_level
    model: hsi_national_rates
    description: >
      Over weeks 15 to 17 the two incomes have 25% and 12.5%. In the period, 75 are at risk where that gives 37.5. Weeks
      14 and 18 are outside the window.
    overrides:
      vars: {hsi_smoothing_periods: 2}
    given:
      - input: ref('hsi_smoothing_cells')
        format: csv
        rows: |
          tenure,income_category,survey_week,replicate,households,households_at_risk
          renter,1,14,0,100,99
          renter,1,15,0,100,0
          renter,2,15,0,100,0
          renter,1,16,0,100,50
          renter,2,17,0,100,25
          renter,1,18,0,100,99
      - input: ref('pulse_periods')
        format: csv
        rows: |
          first_week,last_week
          16,17
      - input: ref('hsi_income_categories')
        format: csv
        rows: |
          income_category
          1
          2
          3
    expect:
      format: csv
      rows: |
        income_category,pct_at_risk
        1,50
        2,25
        3,37.5

  - name: a_state_factor_is_pulled_toward_what_it_borrows
    model: hsi_state_factors
    description: >
      The first state has 1.5 times the nation's risk, from 100 effective respondents. Its renters are pulled halfway to
      1, and its owners three quarters of the way to 1.125. Week 13 is outside the window.
    overrides:
      vars:
        hsi_smoothing_periods: 2
        hsi_state_prior_renters: 100
        hsi_state_prior_owners: 300
        hsi_owners_follow_renters: 0.5
    given:
      - input: ref('hsi_smoothing_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate,respondents_per_household,households,households_at_risk
          renter,01,1,13,0,0.5,200,199
          renter,01,1,14,0,0.5,200,60
          renter,02,1,14,0,0.5,200,20
          owner,01,1,16,0,0.5,200,60
          owner,02,1,16,0,0.5,200,20
      - input: ref('pulse_periods')
        format: csv
        rows: |
          first_week,last_week
          15,16
    expect:
      format: csv
      rows: |
        tenure,state_fips,state_factor
        renter,01,1.25
        renter,02,0.75
        owner,01,1.21875
        owner,02,0.78125

  - name: a_cell_is_averaged_with_the_nation_times_its_state
    model: hsi_smoothed_cell_rates
    description: >
      The first cell has 100 effective respondents, so half of its 30% and half of 8% x 1.25. The second has none. The
      third is moved by half of a bias of a half, and the fourth cannot be bridged.
    overrides:
      vars: {hsi_cell_prior_renters: 100, hsi_renter_drift_share: 0.5, hsi_state_bias_share: 0}
    given:
      - input: ref('hsi_smoothing_slots')
        format: csv
        rows: |
          tenure,state_fips,income_category,first_week,replicate,is_bridged,reason,state_shift,bridge_shift
          renter,01,1,15,0,false,,0,0
          renter,01,2,15,0,false,,0,0
          renter,01,3,15,0,false,,0.5,0.5
          renter,01,4,15,0,true,none,0,0
      - input: ref('hsi_smoothing_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate,respondents,squared_weights,households,households_at_risk
          renter,01,1,15,0,50,50,50,10
          renter,01,1,16,0,50,50,50,20
          renter,01,1,17,0,50,50,50,50
      - input: ref('hsi_national_rates')
        format: csv
        rows: |
          tenure,income_category,first_week,replicate,pct_at_risk
          renter,1,15,0,8
          renter,2,15,0,8
          renter,3,15,0,8
          renter,4,15,0,8
      - input: ref('hsi_state_factors')
        format: csv
        rows: |
          tenure,state_fips,first_week,replicate,state_factor,own_share
          renter,01,15,0,1.25,1
    expect:
      format: csv
      rows: |
        income_category,pct_at_risk
        1,20
        2,10
        3,12.5
        4,
