unit_tests:
  - name: counties_are_screened
    model: era_county_coverage
    description: "Cities that are not included may hold a fifth of the people, and no more."
    overrides:
      vars: {era_max_overlap_share: 0.2}
    given:
      - input: ref('era_grantee_verdicts')
        format: csv
        rows: |
          grantee_id,is_included
          state,true
          county,false
          city,false
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,grantee_level,county_geoid,share_of_county
          state,state,01001,1
          county,county,01001,1
          city,city,01003,0.2
          city,city,01005,0.2001
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_name
          state,State
          county,County
          city,City
    expect:
      format: csv
      rows: |
        county_geoid,is_covered,reason
        01001,false,Its county grantee is not included: County.
        01003,true,The grantees that serve it are included.
        01005,false,20.0% of its people live in cities that are not included: City.
