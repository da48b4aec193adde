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
