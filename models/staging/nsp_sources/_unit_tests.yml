unit_tests:
  - name: conventional_originations_count_and_three_points_is_high_cost
    model: stg_hmda__loan_counts
    description: "NA is not high cost."
    overrides:
      vars: {nsp_high_cost_spread: 3}
    given:
      - input: source('nsp', 'hmda_loans')
        format: csv
        rows: |
          loan_year,loan_type,action_taken,state_code,county_code,census_tract,rate_spread
          2004,1,1,01,001,0201.02,03.00
          2004,1,1,01,001,0201.02,02.99
          2004,1,1,01,001,0201.02,NA
          2004,2,1,01,001,0201.02,09.00
          2004,1,3,01,001,0201.02,09.00
    expect:
      format: csv
      rows: |
        tract_geoid,loans,high_cost_loans
        01001020102,3,1

  - name: investors_gross_up_owner_mortgages
    model: stg_nsp__state_totals
    description: "If the total number of mortgages is given, it is used as it is."
    given:
      - input: source('nsp', 'nsp_state_totals')
        format: csv
        rows: |
          state,mortgages,owner_mortgages,investor_share
          AL,,750,0.25
          1,,750,25%
          Alabama,900,750,0.25
      - input: ref('states')
        format: csv
        rows: |
          state_fips,state_code,state_name
          01,AL,Alabama
    expect:
      format: csv
      rows: |
        state_fips,mortgages
        01,1000
        01,1000
        01,900

  - name: the_reference_month_beats_the_annual_mean
    model: stg_bls__unemployment
    description: "Only measure 03, not seasonally adjusted, is read."
    overrides:
      vars: {nsp_reference_year: 2008, nsp_reference_month: 6}
    given:
      - input: source('nsp', 'bls_series')
        format: csv
        rows: |
          series_id,series_year,period,series_value
          LAUCN010010000000003,2008,M06,5.5
          LAUCN010010000000003,2008,M05,9
          LAUCN010010000000004,2008,M06,1200
          LAUCT010700000000003,2008,M06,7
      - input: ref('stg_bls__annual_rows')
        format: csv
        rows: |
          state,county,series_year,unemployment_rate
          01,001,2008,4
          01,003,2008,4.5
    expect:
      format: csv
      rows: |
        area_level,area_id,unemployment_rate,is_annual_mean
        county,01001,5.5,false
        place,0107000,7,false
        county,01003,4.5,true

  - name: no_stat_addresses_do_not_count
    model: stg_usps__vacancy
    description: "It also shows that a tract code's lost leading zero is restored."
    given:
      - input: source('nsp', 'usps_vacancy')
        format: csv
        rows: |
          tract_geoid,ams_res,nostat_res,res_vac
          1001020100,110,10,5
    expect:
      format: csv
      rows: |
        tract_geoid,addresses,vacant_addresses
        01001020100,100,5
