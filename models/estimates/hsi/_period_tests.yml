unit_tests:
  - name: answers_are_weighted_by_meaning
    model: hsi_respondents
    description: "Code 5 is deferred. Whoever lacks income or the follow-up is left out, as are owners with no mortgage."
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
          too_late,46,01,1,false,3,8,-88,1,1,-88,-88
      - input: ref('hsi_weeks')
        format: csv
        rows: |
          survey_week
          15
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
    model: hsi_periods
    description: "Week 18 has no neighbour."
    given:
      - input: ref('hsi_weeks')
        format: csv
        rows: |
          survey_week
          15
          16
          17
          18
      - input: ref('stg_pulse__responses')
        format: csv
        rows: |
          survey_week
          15
          16
          18
    expect:
      format: csv
      rows: |
        first_week,last_week
        15,16

  - name: an_empty_cell_is_carried_or_pooled
    model: hsi_cell_sources
    description: "It takes the nearest earlier week, never a later one. With none, it takes all incomes."
    given:
      - input: ref('hsi_weekly_cells')
        format: csv
        rows: |
          tenure,state_fips,income_category,survey_week,replicate
          owner,01,1,15,0
          owner,01,1,16,0
          owner,01,1,19,0
          renter,01,1,19,0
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
    description: "Two weeks pool their records. A carried cell has one week's, and 29 respondents are thin."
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

  - name: step_4_counts_renters_who_pay_rent
    model: hsi_income_units
    description: "Four fifths of this county's renters pay rent."
    given:
      - input: ref('hsi_county_units')
        format: csv
        rows: |
          county_geoid,tenure,quantity,category,units
          01001,owner,income,1,600
          01001,renter,income,1,400
      - input: ref('hsi_tenure_baseline')
        format: csv
        rows: |
          county_geoid,tenure,units,paying_units
          01001,owner,1420,
          01001,renter,500,400
    expect:
      format: csv
      rows: |
        tenure,units
        owner,600
        renter,320

  - name: steps_4_to_6_by_hand
    model: hsi_county_at_risk
    description: "Appendix B: 600 x 5% + 400 x 1% + 4 = 38. Appendix C: 320 x 31.25% + 80 x 10% + 0 = 108. The second county has no S2503."
    given:
      - input: ref('hsi_income_units')
        format: csv
        rows: |
          county_geoid,tenure,income_category,units
          01001,owner,1,600
          01001,owner,2,400
          01001,renter,1,320
          01001,renter,2,80
          01003,owner,1,100
          01003,owner,2,0
      - input: ref('hsi_cell_rates')
        format: csv
        rows: |
          tenure,state_fips,income_category,first_week,replicate,pct_at_risk,is_thin
          owner,01,1,15,0,5,false
          owner,01,2,15,0,1,false
          renter,01,1,15,0,31.25,true
          renter,01,2,15,0,10,false
      - input: ref('hsi_income_categories')
        format: csv
        rows: |
          income_category
          1
          2
      - input: ref('hsi_tenure_baseline')
        format: csv
        rows: |
          county_geoid,tenure,units,unsurveyed_at_risk
          01001,owner,1420,4
          01001,renter,500,0
          01003,owner,100,0
          01003,renter,100,0
    expect:
      format: csv
      rows: |
        county_geoid,owner_units_at_risk,renter_units_at_risk,thin_units
        01001,38,108,320
        01003,5,,
