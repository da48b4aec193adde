unit_tests:
  - name: ten_addresses_are_suppressed_and_eleven_are_not
    model: era_published_cells
    description: "A county's only suppressed month is marked as recoverable."
    overrides:
      vars: {era_min_addresses: 11, era_complementary_suppression: false}
    given: &cells
      - input: ref('era_county_cells')
        format: csv
        rows: |
          aggregation,county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses
          county_month,01001,2021-01-01,10,10
          county_month,01001,2021-02-01,50,11
          county_month,01001,2021-03-01,40,12
          county_total,01001,,100,20
          county_month,01003,2021-01-01,10,5
          county_total,01003,,30,11
      - input: ref('stg_released__counties')
        rows: []
      - input: ref('era_submissions')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,sum_assistance_amount,is_suppressed,is_recoverable
        01001,,true,true
        01001,50,false,false
        01001,40,false,false
        01001,100,false,false
        01003,,true,true
        01003,30,false,false

  - name: the_smallest_other_month_is_the_complement
    model: era_published_cells
    description: "With no other month, the total is withheld."
    overrides:
      vars: {era_min_addresses: 11, era_complementary_suppression: true}
    given: *cells
    expect:
      format: csv
      rows: |
        county_geoid,month_of_payment,is_suppressed
        01001,2021-01-01,true
        01001,2021-02-01,false
        01001,2021-03-01,true
        01001,,false
        01003,2021-01-01,true
        01003,,true

  - name: small_grantees_and_lone_cells_are_risks
    model: era_risky_grantees
    description: "1023 has ten bits set, and 2047 has eleven."
    overrides:
      vars: {era_min_addresses: 11}
    given:
      - input: ref('era_check_results')
        format: csv
        rows: |
          vintage,grantee_id,address_bits
          v,small,1023
          v,lone,2047
          v,safe,2047
      - input: ref('era_grantee_metrics')
        format: csv
        rows: |
          vintage,grantee_id
          v,small
          v,lone
          v,safe
      - input: ref('era_published_cells')
        format: csv
        rows: |
          aggregation,county_geoid,is_in_use,is_suppressed
          county_month,01001,true,true
          county_month,01003,true,true
          county_month,01003,true,true
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,county_geoid
          lone,01001
          safe,01003
    expect:
      format: csv
      rows: |
        grantee_id
        small
        lone

  - name: a_small_fate_takes_a_large_one_with_it
    model: era_risky_fates
    description: "Otherwise the other aggregation's sum would give it back."
    overrides:
      vars: {era_min_addresses: 11}
    given:
      - input: ref('era_fate_totals')
        format: csv
        rows: |
          aggregation,vintage,fate,amount,address_bits
          county_month,v,no_county,5,1023
          county_month,v,aggregated,900,2047
          county_month,v,after_last_date,50,2047
          county_total,v,no_county,55,2047
          county_total,v,aggregated,900,2047
          county_total,w,aggregated,900,2047
      - input: ref('era_published_cells')
        rows: []
      - input: ref('era_risky_grantees')
        rows: []
    expect:
      format: csv
      rows: |
        aggregation,vintage,fate
        county_month,v,no_county
        county_month,v,aggregated
        county_total,v,no_county
        county_total,v,aggregated
