unit_tests:
  - name: an_address_counts_once_in_a_cell
    model: era_county_cells
    description: >-
      A new month's cell starts on the first day of the month. A payment with no street address does not add a
      household.
    overrides:
      # The column that identifies a household depends on whether the extras are on, so the test uses another.
      macros: {household: county_number}
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,county_geoid,payment_date,amount,address_key,county_number,fate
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
      # The column that identifies a household depends on whether the extras are on, so the test uses another.
      macros: {household: county_number}
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,address_key,county_number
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

  - name: a_released_cell_needs_its_county_covered
    model: era_available_cells
    description: "A county that was not screened keeps the cell that the authors released."
    overrides:
      vars: {era_scope: all}
    given:
      - input: ref('stg_released__counties')
        format: csv
        rows: |
          aggregation,county_geoid
          county_total,01001
          county_month,01001
          county_total,01003
      - input: ref('era_screened_counties')
        format: csv
        rows: |
          aggregation,county_geoid,is_covered
          county_total,01001,true
          county_month,01001,false
      - input: ref('era_county_cells')
        rows: []
      - input: ref('era_submissions')
        rows: []
    expect:
      format: csv
      rows: |
        aggregation,county_geoid
        county_total,01001
        county_total,01003

  - name: fates_that_give_away_a_small_group
    model: era_risky_fates
    description: >-
      An amount can reveal a small group by itself, by its difference between the two aggregations, or once the
      published cells or the amounts of unmatched names are subtracted from it.
    overrides:
      vars: {era_min_addresses: 11}
    given:
      - input: ref('era_fate_totals')
        format: csv
        rows: |
          aggregation,vintage,fate,row_count,amount,is_small
          county_month,v,no_county,50,5,true
          county_month,v,failed_row_checks,30,300,false
          county_total,v,failed_row_checks,20,200,false
          county_month,v,aggregated,89,890,false
          county_total,v,aggregated,100,1000,false
          county_total,v,unknown_grantee,100,1000,false
      - input: ref('era_unknown_names')
        rows: [{vintage: v, is_withheld: true}]
      - input: ref('era_county_cells')
        format: csv
        rows: |
          aggregation,county_geoid,month_of_payment,unique_assisted_addresses,least_homes
          county_month,01001,2021-01-01,12,10
          county_month,01001,2021-02-01,10,10
          county_total,01001,,10,10
          county_total,01003,,1,1
      - input: ref('era_published_cells')
        format: csv
        rows: |
          origin,aggregation,county_geoid,month_of_payment,is_suppressed
          payments,county_month,01001,2021-01-01,true
          payments,county_month,01001,2021-02-01,true
          payments,county_total,01001,,true
          payments,county_total,01003,,true
    expect:
      format: csv
      rows: |
        aggregation,fate,reason
        county_month,no_county,Its amount rests on too few addresses or homes.
        county_month,failed_row_checks,Its amount less that of the other aggregation rests on too few payments.
        county_total,failed_row_checks,Its amount less that of the other aggregation rests on too few payments.
        county_month,aggregated,Its amount less the published cells gives suppressed cells of too few homes.
        county_total,aggregated,
        county_total,unknown_grantee,Its amount less those of era_unmatched_names gives a name with too few homes.

  - name: a_small_fate_takes_a_large_one_with_it
    model: era_published_fates
    description: >-
      One large amount of the same vintage is also withheld, so that subtraction cannot recover the small one. This
      holds in both aggregations, and with the extras off. Each amount that stays visible would have been a worse
      choice.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('era_risky_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,amount,rows_differ,reason
          county_month,v,no_county,5,true,small
          county_total,v,no_county,55,true,
          county_month,v,duplicate_within_file,20,true,
          county_month,v,after_last_date,30,false,
          county_month,v,aggregated,40,true,
          county_month,v,failed_row_checks,50,true,
          county_total,v,failed_row_checks,60,true,
          county_total,w,aggregated,900,true,
    expect:
      format: csv
      rows: |
        fate,amount
        no_county,
        no_county,
        duplicate_within_file,20
        after_last_date,30
        aggregated,40
        failed_row_checks,
        failed_row_checks,
        aggregated,900

  - name: a_small_vintage_takes_another_with_it
    model: era_published_fates
    description: >-
      Otherwise its amount could be recovered by subtracting the other vintages from the sum of the published cells.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('era_risky_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,amount,reason
          county_total,u,aggregated,5,small
          county_total,v,aggregated,800,
          county_total,w,aggregated,900,
    expect:
      format: csv
      rows: |
        vintage,amount
        u,
        v,
        w,900

  - name: ten_addresses_are_suppressed_and_eleven_are_not
    model: era_suppressed_cells
    description: The method counts addresses alone. A cell that its authors suppressed stays suppressed.
    overrides:
      vars: {era_min_addresses: 11, era_scope: all}
    given:
      - input: ref('era_available_cells')
        format: csv
        rows: |
          county_geoid,sum_assistance_amount,unique_assisted_addresses,least_homes,is_suppressed_by_authors
          01001,500000,10,10,false
          01003,500000,11,11,false
          01005,500000,12,10,false
          01007,,,,true
    expect:
      format: csv
      rows: |
        county_geoid,is_suppressed
        01001,true
        01003,false
        01005,false
        01007,true

  - name: ten_homes_are_suppressed_in_ones_own_figures
    model: era_suppressed_cells
    description: >-
      In a build of your own payments, a cell with ten households is suppressed however many addresses it has.
    overrides:
      vars: {era_min_addresses: 11, era_scope: own}
    given:
      - input: ref('era_available_cells')
        format: csv
        rows: |
          county_geoid,sum_assistance_amount,unique_assisted_addresses,least_homes,is_suppressed_by_authors
          01001,500000,10,10,false
          01003,500000,11,11,false
          01005,500000,12,10,false
          01007,,,,true
    expect:
      format: csv
      rows: |
        county_geoid,is_suppressed
        01001,true
        01003,false
        01005,true
        01007,true

  - name: a_suppressed_cell_has_no_figures
    model: era_published_cells
    description: Both figures are NULL.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('era_suppressed_cells')
        format: csv
        rows: |
          county_geoid,sum_assistance_amount,unique_assisted_addresses,is_suppressed
          01001,5,10,true
          01003,6,11,false
      - input: ref('era_incomplete_counties')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,sum_assistance_amount,unique_assisted_addresses
        01001,,
        01003,6,11
