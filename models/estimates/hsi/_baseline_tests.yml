unit_tests:
  - name: no_rent_is_taken_out_of_not_computed
    model: hsi_county_units
    description: >-
      The ACS line "not computed" includes renters who pay no rent, so they are subtracted from it. If one part of a
      category is missing, the whole category is missing. So is a table that contradicts the others.
    given:
      - input: ref('stg_acs__estimates')
        format: csv
        rows: |
          county_geoid,column_code,units
          01001,DP04_0143E,50
          01001,DP04_0135E,30
          01001,A,5
          01001,B,
          01003,DP04_0135E,30
          01005,A,5
          01005,DP04_0135E,4
      - input: ref('hsi_contradictions')
        rows: [{county_geoid: "01003"}, {county_geoid: "01005", tenure: owner, quantity: income}]
      - input: ref('hsi_acs_columns')
        format: csv
        rows: |
          column_code,tenure,quantity,category,sign
          DP04_0143E,renter,burden,7,1
          DP04_0135E,renter,burden,7,-1
          DP04_0135E,renter,burden,8,1
          A,owner,income,1,1
          B,owner,income,1,1
    expect:
      format: csv
      rows: |
        county_geoid,quantity,category,units
        01001,burden,7,20
        01001,burden,8,30
        01001,income,1,
        01003,burden,7,
        01003,burden,8,
        01005,burden,7,-4
        01005,burden,8,4
        01005,income,1,

  - name: alphas_weight_each_burden
    model: hsi_tenure_baseline
    description: "Owners: 1000 x 0.2% + 20 x 5% + 400 x 1% = 7. Renters: 100 x 4% + 8 x 25% = 6."
    given:
      - input: ref('hsi_county_units')
        format: csv
        rows: |
          county_geoid,tenure,quantity,category,units
          01001,owner,units,,1420
          01001,owner,burden,1,1000
          01001,owner,burden,6,20
          01001,owner,burden,7,400
          01001,renter,units,,108
          01001,renter,burden,6,100
          01001,renter,burden,7,8
          01003,renter,units,,10
          01003,renter,burden,6,
      - input: ref('stg_weights__alphas')
        format: csv
        rows: |
          tenure,category,alpha_pct,makes_no_payment
          owner,1,0.2,false
          owner,6,5,false
          owner,7,1,true
          renter,6,4,false
          renter,7,25,false
    expect:
      format: csv
      rows: |
        county_geoid,tenure,units_at_risk,unsurveyed_at_risk
        01001,owner,7,4
        01001,renter,6,0
        01003,renter,,0

  - name: baseline_percentages_by_hand
    model: hsi_baselines
    description: >
      7 of 1,400 owners and 6 of 600 renters are 13 of 2,000 households.
    given:
      - input: ref('hsi_tenure_baseline')
        format: csv
        rows: |
          county_geoid,tenure,units,occupied_units,units_at_risk
          01001,owner,1400,2000,7
          01001,renter,600,2000,6
      - {input: ref('stg_acs__files'), rows: []}
      - {input: ref('hsi_contradictions'), rows: []}
    expect:
      format: csv
      rows: |
        owner_pct_at_risk,renter_pct_at_risk,pct_at_risk
        0.5,1,0.65
