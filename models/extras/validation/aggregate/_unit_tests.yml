unit_tests:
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
