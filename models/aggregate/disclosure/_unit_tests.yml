unit_tests:
  - name: ten_addresses_are_suppressed_and_eleven_are_not
    model: era_published_cells
    description: "A county's only suppressed month is marked as recoverable. The method does not count homes."
    overrides:
      vars: {era_min_addresses: 11, era_complementary_suppression: false, era_scope: all}
    given: &cells
      - input: ref('era_county_cells')
        format: csv
        rows: |
          aggregation,county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses,least_homes
          county_month,01001,2021-01-01,10,10,10
          county_month,01001,2021-02-01,50,11,11
          county_month,01001,2021-03-01,40,12,11
          county_total,01001,,100,20,20
          county_month,01003,2021-01-01,10,5,5
          county_total,01003,,30,11,11
          county_total,01005,,70,12,10
      - input: ref('era_screened_counties')
        rows: []
      - input: ref('stg_released__counties')
        rows: []
      - input: ref('era_submissions')
        rows: []
      - input: ref('era_incomplete_counties')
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
        01005,70,false,false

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
        01005,,true

  - name: ten_homes_are_suppressed_in_ones_own_figures
    model: era_published_cells
    description: "However many addresses they have."
    overrides:
      vars: {era_min_addresses: 11, era_complementary_suppression: false, era_scope: own}
    given: *cells
    expect:
      format: csv
      rows: |
        county_geoid,is_suppressed,has_few_homes
        01001,true,false
        01001,false,false
        01001,false,false
        01001,false,false
        01003,true,false
        01003,false,false
        01005,true,true

  - name: a_released_cell_needs_its_county_covered
    model: era_published_cells
    description: "A county with no verdict keeps its cell."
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
      - input: ref('era_incomplete_counties')
        rows: []
    expect:
      format: csv
      rows: |
        aggregation,county_geoid
        county_total,01001
        county_total,01003

  - name: small_grantees_and_lone_cells_are_risks
    model: era_risky_grantees
    overrides:
      vars: {era_min_addresses: 2}
    given:
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,vintage,grantee_id
          1,v,small
          2,v,safe
      - input: ref('era_checked_payments')
        format: csv
        rows: |
          submission_id,address_key,home_key
          1,1,1
          1,2,1
          2,3,3
          2,4,4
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

  - name: fates_that_give_away_a_small_group
    model: era_risky_fates
    description: "Alone, by the difference between the aggregations, or less the published cells or names."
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
    description: "In both aggregations and with the var off. Each fate that stays would be a worse complement."
    overrides:
      vars: {era_complementary_suppression: false}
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
      - input: ref('era_risky_grantees')
        rows: [{vintage: w}]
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
    description: "Otherwise the published cells less the other vintages would give it back."
    overrides:
      vars: {era_complementary_suppression: false}
    given:
      - input: ref('era_risky_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,amount,reason
          county_total,u,aggregated,5,small
          county_total,v,aggregated,800,
          county_total,w,aggregated,900,
      - input: ref('era_risky_grantees')
        rows: []
    expect:
      format: csv
      rows: |
        vintage,amount
        u,
        v,
        w,900

  - name: protection_flows_down_the_graph
    model: era_unprotected_marts
    description: "One unprotected path is enough to name a mart."
    given:
      - input: source('audit', 'nodes')
        format: sql
        rows: |
          from (values
              ('payments', 'raw', null, [], '{"holds_payments": true}'::json, null),
              ('rows', 'prepare', 'rows', ['payments'], '{}', ''),
              ('cells', 'aggregate', 'cells', ['rows'], '{"protection": "suppressed"}', ''),
              ('a', 'marts', 'through_cells', ['cells'], '{}', ''),
              ('b', 'marts', 'both_ways', ['cells', 'rows'], '{}', ''),
              ('c', 'marts', 'from_that_mart', ['b'], '{}', ''),
              ('d', 'marts', 'declared', ['rows'], '{"protection": "pooled"}', ''),
              ('e', 'marts', 'by_schema_name', [], '{}', 'select * FROM "prepare".rows')
          ) as nodes (node, schema_name, table_name, parents, meta, code)
    expect:
      format: csv
      rows: |
        mart_name
        both_ways
        from_that_mart
        by_schema_name
