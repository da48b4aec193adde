unit_tests:
  - name: a_region_counts_only_counties_that_have_the_figure
    model: region_sums
    description: >
      A's published county has a quarter of its renters, and its margins are 3 and 4. B's only aid is suppressed, and a
      county's renters are unknown. C is known to have had no aid.
    given:
      - input: ref('region_county_figures')
        format: csv
        rows: |
          region,renter_households,era_status,era_amount,annual_filings,filings_renters,filings_source,very_low_income_renters,very_low_income_renters_moe
          A,100,published,500,10,100,court,20,3
          A,300,suppressed,,90,300,eviction_lab,30,4
          B,100,no_payments,0,5,100,court,20,3
          B,,suppressed,,,,,20,
          C,100,no_payments,0,,,,,
    expect:
      format: csv
      rows: |
        region,era_amount,era_per_renter_household,era_coverage_share,filings_per_100_renters,filings_source,court_filings,very_low_income_renters_moe
        A,500,5,0.25,25,mixed,10,5
        B,,,,5,court,5,
        C,0,0,1,,,,

  - name: a_split_county_is_in_a_region_that_has_all_its_parts
    model: region_acs_counties
    description: The first region has both parts of Valdez-Cordova, and the second only one.
    given:
      - input: ref('county_changes')
        format: csv
        rows: |
          old_geoid,county_geoid
          02261,02063
          02261,02066
      - input: ref('region_members')
        format: csv
        rows: |
          region_id,county_geoid
          R1,02063
          R1,02066
          R2,02063
    expect:
      format: csv
      rows: |
        geoid,county_geoid
        R1,02063
        R1,02066
        R2,02063
        R1,02261
