unit_tests:
  - name: equal_indexes_share_a_bin
    model: hsi_county
    description: "A county with no index has no bin, and a state is not ranked."
    given:
      - input: ref('hsi_area_indexes')
        format: csv
        rows: |
          geoid,first_week,hsi
          01001,15,0.5
          01003,15,0.6
          01005,15,0.6
          01007,15,0.8
          01009,15,1
          01011,15,
          01,15,0.1
      - input: ref('hsi_periods')
        format: csv
        rows: |
          first_week
          15
    expect:
      format: csv
      rows: |
        county_geoid,hsi_bin
        01001,1
        01003,2
        01005,2
        01007,4
        01009,5
        01011,

  - name: baseline_percentages_by_hand
    model: hsi_county_baseline
    description: "7 of 1,400 owners and 6 of 600 renters are 13 of 2,000 households."
    given:
      - input: ref('hsi_tenure_baseline')
        format: csv
        rows: |
          county_geoid,tenure,units,occupied_units,units_at_risk
          01001,owner,1400,2000,7
          01001,renter,600,2000,6
    expect:
      format: csv
      rows: |
        owner_pct_at_risk,renter_pct_at_risk,pct_at_risk
        0.5,1,0.65
