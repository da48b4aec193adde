unit_tests:
  - name: a_county_takes_its_division_then_its_metro_then_its_state
    model: nsp_county_prices
    description: >-
      County 01005 is micropolitan and 01007 is rural. The index lacks the metro area of 01009. County 01011 merged into
      01003. The definitions list Connecticut under other codes, and do not cover state 02.
    given:
      - input: ref('nsp_counties')
        format: csv
        rows: |
          county_geoid,state_fips,later_geoid
          01001,01,
          01003,01,
          01005,01,
          01007,01,
          01009,01,
          01011,01,01003
          02001,02,
          09001,09,
      - input: ref('stg_omb__metro_counties')
        format: csv
        rows: |
          county_geoid,cbsa_code,division_code,is_metropolitan
          01001,10000,10004,true
          01003,10000,,true
          01005,30000,,false
          01009,40000,,true
          09110,10000,,true
      - input: ref('nsp_price_changes')
        format: csv
        rows: |
          area_code,price_change
          10004,-1
          10000,-2
          01,-3
          02,-4
          09,-5
      - input: ref('nsp_metro_areas')
        rows: []
      - input: ref('nsp_urban_states')
        format: csv
        rows: |
          state_fips
          09
    expect:
      format: csv
      rows: |
        county_geoid,price_change,price_change_source
        01001,-1,fhfa_division
        01003,-2,fhfa_metro
        01005,-3,fhfa_nonmetro
        01007,-3,fhfa_nonmetro
        01009,,
        01011,-2,fhfa_metro
        02001,,
        09001,,

  - name: a_worse_source_only_fills_gaps
    model: nsp_county_predictors
    description: >-
      HUD's published figures are preferred to an annual mean of unemployment, and to a price index that may lack the
      peak year. Complete figures from the agencies are preferred to HUD's.
    overrides:
      vars: {nsp_reference_year: 2008, nsp_reference_month: 6}
    given:
      - input: ref('nsp_counties')
        format: csv
        rows: |
          county_geoid
          01001
          01003
          01005
      - input: ref('stg_hud__areas')
        format: csv
        rows: |
          area_level,area_id,price_change,unemployment_rate
          county,01001,-9,9
          county,01003,-9,9
      - input: ref('stg_bls__unemployment')
        format: csv
        rows: |
          area_level,area_id,unemployment_rate,is_annual_mean
          county,01001,1,false
          county,01003,2,true
          county,01005,3,true
      - input: ref('nsp_county_prices')
        format: csv
        rows: |
          county_geoid,price_change,price_change_source,may_miss_peak
          01001,-1,fhfa_metro,false
          01003,-2,fhfa_metro,true
          01005,-3,fhfa_metro,true
      - input: ref('nsp_county_counts')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,price_change,price_change_source,unemployment_rate,unemployment_source
        01001,-1,fhfa_metro,1,bls_county
        01003,-9,hud_county,9,hud_county
        01005,-3,fhfa_metro,3,bls_annual_mean

  - name: nine_tenths_of_huds_count_is_whole
    model: nsp_county_counts
    description: >-
      The agency's count is used if it is at least 90% of HUD's. State 02 lacks a loan year. HUD has no count for county
      02003.
    overrides:
      vars: {nsp_min_coverage_share: 0.9}
    given:
      - input: ref('stg_hud__areas')
        format: csv
        rows: |
          area_level,area_id,loans,addresses
          county,01001,100,100
          county,01003,100,100
          county,02001,100,
      - input: ref('nsp_loan_counts')
        format: csv
        rows: |
          loan_year,county_geoid,loans
          2004,01001,45
          2005,01001,45
          2006,01003,89
          2004,02001,100
          2004,02003,1
      - input: ref('stg_usps__vacancy')
        format: csv
        rows: |
          tract_geoid,addresses,vacant_addresses
          01001000100,89,1
          01003000100,90,1
    expect:
      format: csv
      rows: |
        county_geoid,is_hmda_used,is_usps_used
        01001,true,false
        01003,false,true
        02001,false,true
        02003,true,true

  - name: huds_rate_for_a_place_beats_a_county_rate
    model: nsp_tract_predictors
    description: >-
      In HUD's file, the first tract has its county's unemployment rate, rounded. The second has the rate of a place,
      which is preferred.
    given:
      - input: ref('stg_hud__areas')
        format: csv
        rows: |
          area_level,area_id,unemployment_rate
          tract,01001000100,5.0
          tract,01001000200,5.1
      - input: ref('nsp_part_unemployment')
        rows: []
      - input: ref('nsp_tract_counts')
        rows: []
      - input: ref('nsp_county_predictors')
        format: csv
        rows: |
          county_geoid,hud_unemployment_rate,raw_unemployment_rate,unemployment_source
          01001,5.04,6,bls_county
    expect:
      format: csv
      rows: |
        tract_geoid,unemployment_rate,unemployment_source
        01001000100,6,bls_county
        01001000200,5.1,hud_tract
