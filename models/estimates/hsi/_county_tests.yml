unit_tests:
  - name: step_4_counts_renters_who_pay_rent
    model: hsi_income_units
    description: >
      Four fifths of this county's renters pay rent.
    overrides:
      vars: {with_extras: false}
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
        series,tenure,units
        published,owner,600
        published,renter,320

  - name: steps_4_to_6_by_hand
    model: hsi_county_at_risk
    description: >
      Appendix B: 600 x 5% + 400 x 1% + 4 = 38. Appendix C: 320 x 31.25% + 80 x 10% + 0 = 108. The second county has no
      S2503.
    given:
      - input: ref('hsi_county_columns')
        format: csv
        rows: |
          series,state_fips,county_geoid,owner_units,renter_units,owner_unsurveyed_at_risk,renter_unsurveyed_at_risk,owner_income_source,renter_income_source,owner_units_1,owner_units_2,owner_units_3,owner_units_4,owner_units_5,owner_units_6,owner_units_7,renter_units_1,renter_units_2,renter_units_3,renter_units_4,renter_units_5,renter_units_6,renter_units_7
          published,01,01001,1420,500,4,0,S2506,S2503,600,0,0,0,0,0,400,320,80,0,0,0,0,0
          published,01,01003,100,100,0,0,S2506,,100,0,0,0,0,0,0,,,,,,,
      - input: ref('hsi_area_counties')
        rows: []
      - input: ref('hsi_rate_columns')
        format: csv
        rows: |
          series,state_fips,first_week,replicate,owner_pct_1,owner_pct_7,renter_pct_1,renter_pct_2,renter_is_thin_1
          published,01,15,0,5,1,31.25,10,true
    expect:
      format: csv
      rows: |
        county_geoid,owner_units_at_risk,renter_units_at_risk,thin_units
        01001,38,108,320
        01003,5,,

  - name: the_index_is_capped_and_needs_no_owners
    model: hsi_area_replicates
    description: >
      The first county is better off than at baseline. The second is (100 - 50) / (100 - 20).
    given:
      - input: ref('hsi_county_at_risk')
        format: csv
        rows: |
          county_geoid,owner_units_at_risk,renter_units_at_risk,thin_units,owner_units,renter_units,occupied_units,baseline_at_risk
          01001,1,1,25,50,50,100,3
          02001,0,50,0,0,100,100,20
      - input: ref('hsi_summed_at_risk')
        rows: []
    expect:
      format: csv
      rows: |
        geoid,owner_pct_at_risk,pct_at_risk,hsi,thin_share
        01001,2,2,1,0.25
        02001,,50,0.625,0

  - name: equal_indexes_share_a_bin
    model: hsi_area_indexes
    description: >-
      A county with no index has no bin, and states and regions have none. The published and smoothed indexes are ranked
      separately.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('hsi_area_replicates')
        format: csv
        rows: |
          series,geoid,first_week,replicate,hsi
          published,01001,15,0,0.5
          published,01003,15,0,0.6
          published,01005,15,0,0.6
          published,01007,15,0,0.8
          published,01009,15,0,1
          published,01011,15,0,
          published,01,15,0,0.1
          published,R1,15,0,0.1
          other,01013,15,0,0.7
      - {input: ref('stg_acs__files'), rows: []}
      - input: ref('hsi_periods')
        format: csv
        rows: |
          first_week
          15
      - input: ref('hsi_county_columns')
        rows: []
    expect:
      format: csv
      rows: |
        geoid,hsi_bin
        01001,1
        01003,2
        01005,2
        01007,4
        01009,5
        01011,
        01,
        R1,
        01013,1
