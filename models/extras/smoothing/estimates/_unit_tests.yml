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
      - input: ref('hsi_smoothed_periods')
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
      - input: ref('hsi_smoothed_periods')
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

  - name: a_smoothed_area_leaves_out_counties_with_a_gap
    model: hsi_area_counties
    config: {enabled: "{{ var('with_extras') | as_bool }}"}
    description: >
      Unless all of its counties have one. The published method leaves none out.
    given:
      - input: ref('hsi_county_columns')
        format: csv
        rows: |
          series,county_geoid,state_fips,acs_gap
          smoothed,01001,01,
          smoothed,01003,01,gap
          smoothed,02261,02,gap
          smoothed,72001,72,
          published,01003,01,gap
      - input: ref('hsi_rate_columns')
        format: csv
        rows: |
          series,state_fips
          smoothed,01
          smoothed,02
          published,01
      - input: ref('region_acs_counties')
        format: csv
        rows: |
          geoid,county_geoid
          R1,02261
          R3,01001
          R3,01003
    expect:
      format: csv
      rows: |
        series,geoid,county_geoid
        smoothed,US,01001
        smoothed,01,01001
        smoothed,02,02261
        smoothed,R1,02261
        smoothed,R3,01001
        published,US,01003
        published,01,01003
        published,R3,01003

  - name: s2503_stands_in_only_for_the_smoothed_series
    model: hsi_income_units
    config: {enabled: "{{ var('with_extras') | as_bool }}"}
    description: >
      The first county has S2506, the second lacks it, and the third has a gap in it. Half of the owners have a
      mortgage.
    given:
      - input: ref('hsi_county_units')
        format: csv
        rows: |
          county_geoid,tenure,quantity,category,units
          01001,owner,income,1,30
          01001,owner,owner_income,1,80
          01003,owner,owner_income,1,80
          01005,owner,income,1,
          01005,owner,owner_income,1,80
      - input: ref('hsi_tenure_baseline')
        format: csv
        rows: |
          county_geoid,tenure,units,paying_units
          01001,owner,100,50
          01003,owner,100,50
          01005,owner,100,50
    expect:
      format: csv
      rows: |
        series,county_geoid,income_source,units
        published,01001,S2506,30
        published,01005,S2506,
        smoothed,01001,S2506,30
        smoothed,01003,S2503,40
        smoothed,01005,S2503,40

  - name: a_week_with_no_confidence_question_keeps_its_respondents
    model: hsi_respondents
    config: {enabled: "{{ var('with_extras') | as_bool }}"}
    description: Those who are current in such a week have no gamma yet.
    given:
      - input: ref('stg_pulse__responses')
        format: csv
        rows: |
          respondent_id,survey_week,state_fips,household_weight,is_repeat,tenure_code,income_code,mortcur_code,rentcur_code,mortconf_code,forclose_code,evict_code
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
        unasked,renter,7,
        late,owner,7,75

  - name: a_period_is_bridged_from_an_earlier_week
    model: hsi_smoothed_periods
    description: With no earlier week that asked about confidence, it says why it has no figure.
    given:
      - input: ref('pulse_periods')
        format: csv
        rows: |
          first_week,has_confidence
          44,true
          45,false
          50,false
      - input: ref('pulse_weeks')
        format: csv
        rows: |
          survey_week,last_asked_week
          44,44
          45,45
          50,
    expect:
      format: csv
      rows: |
        first_week,is_bridged,reason
        44,false,
        45,true,
        50,true,"No earlier week with the confidence question is loaded, so this period cannot be bridged."
