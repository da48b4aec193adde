unit_tests:
  - name: only_renamed_counties_carry_over
    model: county_code_map
    description: "Split counties and planning regions are reported."
    given:
      - input: ref('nsp_estimates')
        format: csv
        rows: |
          area_level,area_id
          county,46113
          county,02261
      - input: ref('hsi_baselines')
        format: csv
        rows: |
          county_geoid
          46102
          09110
      - input: ref('era_published_cells')
        rows: []
      - input: ref('stg_census__county_codes')
        rows: [{county_geoid: "09110", code_status: planning_region}]
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          46102
      - input: ref('county_changes')
        format: csv
        rows: |
          old_geoid,county_geoid,change
          46113,46102,renamed
          02261,02063,split
          02261,02066,split
    expect:
      format: csv
      rows: |
        given_geoid,county_geoid,reason
        46113,46102,
        46102,46102,
        02261,,It was split into 02063 and 02066.
        09110,,It is a Connecticut planning region of 2022.

  - name: need_is_the_mean_over_the_months_of_the_payments
    model: profile_mean_need
    description: >
      A suppressed month had payments too. March has no period, and April no payment. The second county has a total and
      no months.
    given:
      - input: ref('profile_era')
        format: csv
        rows: |
          county_geoid,month_start,era_status
          01001,,published
          01001,2021-01-01,published
          01001,2021-02-01,suppressed
          01001,2021-03-01,published
          01001,2021-04-01,no_payments
          01003,,published
      - input: ref('profile_smoothed')
        format: csv
        rows: |
          county_geoid,month_start,smoothed_renters_at_risk
          01001,2021-01-01,10
          01001,2021-02-01,30
          01001,2021-03-01,
          01001,2021-04-01,99
          01003,2021-01-01,7
          01003,2021-04-01,99
    expect:
      format: csv
      rows: |
        county_geoid,are_own_months,mean_need_months,mean_renters_at_risk
        01001,true,2,20
        01003,false,1,7
