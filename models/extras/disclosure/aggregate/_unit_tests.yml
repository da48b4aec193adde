unit_tests:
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

  - name: protection_flows_down_the_graph
    model: era_unprotected_marts
    description: A mart is named if payments reach it by any path that has no protection.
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

  - name: a_withheld_grantee_takes_a_fate_with_it
    model: era_published_fates
    config: {enabled: "{{ var('with_extras') | as_bool }}"}
    description: Otherwise the vintage's rows in era_row_ledger would add up to the hidden spending.
    overrides:
      vars: {era_complementary_suppression: true}
    given:
      - input: ref('era_risky_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,amount
          county_total,v,aggregated,800
          county_total,w,aggregated,900
      - input: ref('era_risky_grantees')
        format: csv
        rows: |
          vintage
          w
    expect:
      format: csv
      rows: |
        vintage,amount
        v,800
        w,

  - name: risky_cells_are_marked_and_still_shown
    model: era_protected_cells
    description: A county's only suppressed month is recoverable, and the last county has too few homes.
    overrides:
      vars: {era_min_addresses: 11, era_complementary_suppression: false}
    given: &cells
      - input: ref('era_suppressed_cells')
        format: csv
        rows: |
          aggregation,county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses,least_homes,is_suppressed
          county_month,01001,2021-01-01,10,10,10,true
          county_month,01001,2021-02-01,50,11,11,false
          county_month,01001,2021-03-01,40,12,11,false
          county_total,01001,,100,20,20,false
          county_month,01003,2021-01-01,10,5,5,true
          county_total,01003,,30,11,11,false
          county_total,01005,,70,12,10,false
    expect:
      format: csv
      rows: |
        county_geoid,is_suppressed,is_recoverable,has_few_homes
        01001,true,true,false
        01001,false,false,false
        01001,false,false,false
        01001,false,false,false
        01003,true,true,false
        01003,false,false,false
        01005,false,false,true

  - name: the_smallest_other_month_is_the_complement
    model: era_protected_cells
    description: If the county has no other month, its total is hidden.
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
