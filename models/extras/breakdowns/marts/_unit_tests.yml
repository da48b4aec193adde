unit_tests:
  - name: small_categories_are_pooled
    model: era_county_payee_type
    description: >
      The limit is two addresses. In 01001 the pool is just large enough. In 01003 it is one address in two
      categories, so the first of two equal categories joins it. 01005 needs no pool, and 01007 is withheld.
      In 01009 the two addresses of b are one home, and so are all of 01011.
    overrides:
      vars: {era_min_addresses: 2}
    given:
      - input: ref('era_counted_payments')
        format: csv
        rows: |
          county_geoid,payee_type,address_key,amount,home_key
          01001,a,1,1,1
          01001,a,2,2,2
          01001,b,3,4,3
          01001,b,3,8,3
          01001,,4,16,4
          01003,a,1,1,1
          01003,a,2,2,2
          01003,b,3,4,3
          01003,b,4,8,4
          01003,c,1,16,1
          01003,pooled,1,32,1
          01005,a,1,1,1
          01005,a,2,2,2
          01007,a,1,1,1
          01007,a,2,2,2
          01009,a,1,1,1
          01009,a,2,2,2
          01009,b,3,4,3
          01009,b,4,8,3
          01011,a,1,1,1
          01011,a,2,2,1
      - input: ref('era_published_cells')
        format: csv
        rows: |
          origin,aggregation,county_geoid,sum_assistance_amount,is_suppressed,has_few_homes
          payments,county_total,01001,31,false,false
          payments,county_total,01003,63,false,false
          payments,county_total,01005,3,false,false
          payments,county_total,01007,,true,false
          released,county_total,01007,3,false,false
          payments,county_total,01009,15,false,false
          payments,county_total,01011,3,false,true
    expect:
      format: csv
      rows: |
        county_geoid,payee_type,sum_assistance_amount,unique_assisted_addresses
        01001,a,3,2
        01001,pooled,28,2
        01003,b,12,2
        01003,pooled,51,2
        01005,a,3,2
        01009,pooled,15,4
