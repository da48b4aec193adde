unit_tests:
  - name: an_address_counts_once_in_a_cell
    model: era_county_cells
    description: Months split on the first. A payment with no street adds no home.
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,county_geoid,payment_date,amount,address_key,home_key,fate
          county_month,01001,2021-01-01,1,7,1,aggregated
          county_month,01001,2021-01-31,2,7,2,aggregated
          county_month,01001,2021-02-01,4,7,1,aggregated
          county_month,01001,2021-02-01,8,9,3,no_county
          county_month,01001,2021-02-01,16,8,1,aggregated
          county_month,01001,2021-02-01,32,6,,aggregated
          county_total,01001,2021-01-01,1,7,1,aggregated
          county_total,01001,,2,8,2,aggregated
    expect:
      format: csv
      rows: |
        county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses,least_homes
        01001,2021-01-01,3,1,2
        01001,2021-02-01,52,3,1
        01001,,3,2,2

  - name: a_fate_needs_enough_addresses_and_homes
    model: era_fate_totals
    overrides:
      vars: {era_min_addresses: 2}
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,address_key,home_key
          a,v,aggregated,1,1
          a,v,aggregated,2,2
          a,v,no_county,3,3
          a,v,no_county,4,4
          a,v,territory,5,5
          a,v,territory,6,5
          a,v,dropped_file,7,7
          a,v,dropped_file,7,8
    expect:
      format: csv
      rows: |
        fate,is_small
        aggregated,false
        no_county,false
        territory,true
        dropped_file,true

  - name: a_state_sums_published_cells_and_states_its_coverage
    model: era_state_cells
    description: "County 01005 is not covered. Geocorr lists only half of its people."
    given:
      - input: ref('era_published_cells')
        format: csv
        rows: |
          aggregation,county_geoid,sum_assistance_amount,is_suppressed,is_in_use
          county_total,01001,70,false,true
          county_total,01003,,true,true
          county_total,01005,999,false,false
      - input: ref('era_screened_counties')
        format: csv
        rows: |
          aggregation,county_geoid,is_covered
          county_total,01001,true
          county_total,01005,false
          county_total,01007,true
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid,state_fips
          01001,01
          01003,01
          01005,01
          01007,01
      - input: ref('stg_geocorr__county_parts')
        format: csv
        rows: |
          area_type,county_geoid,population,share_of_county
          place,01001,4,0.4
          place,01001,6,0.5999
          subdivision,01001,10,1
          place,01003,20,1
          place,01005,30,0.5
          place,01007,10,1
      - input: ref('era_aggregations')
        rows: [{aggregation: county_total}]
      - input: ref('era_incomplete_counties')
        rows: []
    expect:
      format: csv
      rows: |
        sum_assistance_amount,covered_counties,suppressed_counties,covered_population_share,published_population_share
        70,3,1,0.4,0.1

  - name: our_cells_are_compared_with_the_authors
    model: era_compared_cells
    description: "A cent or an address is a difference."
    given:
      - input: ref('era_published_cells')
        format: csv
        rows: |
          county_geoid,origin,is_in_use,sum_assistance_amount,unique_assisted_addresses
          01001,payments,true,50,11
          01001,released,false,50,11
          01003,payments,true,50.01,11
          01003,released,false,50,11
          01005,payments,true,50,12
          01005,released,false,50,11
          01007,payments,true,,
          01007,released,false,50,11
          01009,payments,true,50,11
          01011,released,false,50,11
    expect:
      format: csv
      rows: |
        county_geoid,comparison
        01001,equal
        01003,different
        01005,different
        01007,suppressed
        01009,only_ours
        01011,only_released
