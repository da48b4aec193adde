unit_tests:
  - name: within_states_takes_the_state_means_away
    model: validation_correlations
    description: >
      The estimate follows the outcome inside each state, and the states' levels cancel that. A state's lone county
      tells nothing within it.
    given:
      - input: ref('validation_pairs')
        format: csv
        rows: |
          method,county_geoid,estimate,outcome
          NSP,01001,0,4
          NSP,01003,2,6
          NSP,02001,4,2
          NSP,02003,6,4
          NSP,04001,3,4
      - input: ref('validation_state_pairs')
        rows: []
      - input: source('loader', 'files')
        rows: []
    expect:
      format: csv
      rows: |
        scope,counties,verdict
        national,5,does not rank counties
        within_states,4,ranks counties well

  - name: the_headline_is_the_graver_outcome_in_the_latest_period
    model: validation_pairs
    description: >
      An estimate meets only the outcomes of its own tenure and period.
    given:
      - input: ref('validation_estimates')
        format: csv
        rows: |
          method,measure,tenure,period,county_geoid
          HSI,m,owner,2021-01,01001
          HSI,m,owner,2021-02,01001
          HSI,m,owner,2021-03,01001
      - input: ref('outcome_values')
        format: csv
        rows: |
          county_geoid,tenure,period,benchmark
          01001,owner,2021-01,mortgages_90_days_late
          01001,owner,2021-02,mortgages_90_days_late
          01001,owner,2021-03,mortgages_30_89_days_late
          01001,owner,2021-04,mortgages_90_days_late
          01001,renter,2021-03,eviction_filings
    expect:
      format: csv
      rows: |
        period,is_headline
        2021-01,false
        2021-02,true
        2021-03,false

  - name: over_time_takes_the_state_means_away
    model: validation_correlations
    description: States with more at risk have more filings, and each state's filings rise as its risk falls.
    given:
      - input: ref('validation_pairs')
        rows: []
      - input: ref('validation_state_pairs')
        format: csv
        rows: |
          method,benchmark,state_fips,estimate,outcome
          HSI,state_filings_pct_of_2019,01,2,10
          HSI,state_filings_pct_of_2019,01,1,11
          HSI,state_filings_pct_of_2019,02,4,20
          HSI,state_filings_pct_of_2019,02,3,21
          HSI,state_filings_pct_of_2019,04,6,30
      - input: source('loader', 'files')
        rows: []
    expect:
      format: csv
      rows: |
        scope,unit,counties,verdict
        across_states,state,3,ranks states well
        over_time,state_quarter,4,moves against filings

  - name: past_filings_meet_only_later_years
    model: validation_past_filings
    given:
      - input: ref('outcome_values')
        format: csv
        rows: |
          county_geoid,benchmark,period,period_start,outcome
          01001,court_filings,2017,2017-01-01,99
          01001,court_filings,2018,2018-01-01,2
          01001,court_filings,2019,2019-01-01,4
          01001,court_filings,latest,2019-12-01,5
          01001,court_filings,2020,2020-01-01,6
          01001,eviction_filings,2018,2018-01-01,7
    expect:
      format: csv
      rows: |
        method,period,estimate
        Past filings,2020,3
        Eviction Lab,2020,7
