unit_tests:
  - name: the_name_decides_the_jurisdiction
    model: era_listed_jurisdictions
    description: >-
      The cases are a county that is listed at the wrong level, a town that has more people than the village of the same
      name, and a grantee in era_county_equivalents.
    given:
      - input: ref('stg_nlihc__grantees')
        format: csv
        rows: |
          application_number,listed_level,state_fips,recipient_name
          A,city,36,Nassau County
          B,county,36,Town of Hempstead
          C,city,36,City of Saint Mary
          D,city,36,City of Gotham
      - input: ref('states')
        format: csv
        rows: |
          state_fips,state_code,state_name,is_territory
          36,NY,New York,false
      - input: ref('era_county_equivalents')
        format: csv
        rows: |
          era1_id,county_geoid
          D,36061
      - input: ref('counties')
        format: csv
        rows: |
          state_fips,county_geoid,county_name
          36,36059,Nassau County
      - input: ref('stg_geocorr__county_parts')
        format: csv
        rows: |
          area_type,county_geoid,area_code,area_name,population
          place,36059,33139,Hempstead town,59000
          subdivision,36059,34000,Hempstead town,790000
          place,36059,64000,St. Mary city,210000
    expect:
      format: csv
      rows: |
        application_number,grantee_level,area_type,area_code
        A,county,county,36059
        B,city,subdivision,34000
        C,city,place,64000
        D,county,county,36061

  - name: ids_are_paired_by_area_and_corrected
    model: era_recipients
    description: >-
      A correction can add an ERA2 id. A grantee that took no part in ERA2 keeps its joined id if it took part in ERA1,
      and is otherwise dropped.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('era_listed_jurisdictions')
        format: csv
        rows: |
          program,application_number,state_fips,grantee_level,area_type,area_code
          ERA1,E1,01,county,county,01001
          ERA2,S1,01,county,county,01001
          ERA1,E2,01,county,county,01003
          ERA1,E3,01,county,county,01005
          ERA2,S3,01,county,county,01005
          ERA2,S4,01,county,county,01007
      - input: ref('stg_nlihc__grantees')
        format: csv
        rows: |
          program
          ERA1
          ERA2
      - input: ref('stg_geocorr__county_parts')
        format: csv
        rows: |
          area_type
          place
          subdivision
      - input: ref('era_id_corrections')
        format: csv
        rows: |
          era1_id,era2_id,takes_part_in_era2
          E2,S2,true
          E3,S3,false
          ,S4,false
    expect:
      format: csv
      rows: |
        grantee_id,takes_part_in_era2
        E1_S1,true
        E2_S2,true
        E3_S3,false

  - name: overlaps_run_from_smaller_to_larger
    model: era_overlaps
    description: "Two cities of one county do not overlap."
    given:
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,grantee_level,county_geoid,share_of_county,share_of_grantee
          county,county,01001,1,1
          a,city,01001,0.25,0.75
          a,city,01003,0.1,0.25
          b,city,01001,0.5,1
    expect:
      format: csv
      rows: |
        smaller_id,larger_id,share_of_smaller,share_of_larger
        a,county,0.75,0.25
        b,county,1,0.5

  - name: names_match_by_core_and_level
    model: era_name_matches
    description: >-
      The wording may differ, but the level of government and the state may not. A name that gives no level and fits two
      grantees matches neither.
    given:
      - input: ref('stg_phpdf__submissions')
        format: csv
        rows: |
          recipient_name,state_fips
          "Dallas, County of",48
          "Dallas city, Texas",48
          "Dallas County, Texas",
          Dallas,48
          Dallas County,39
          North Dallas County,48
      - input: ref('stg_treasury__spending')
        rows: []
      - input: ref('states')
        format: csv
        rows: |
          state_fips,state_code,state_name
          48,TX,Texas
          39,OH,Ohio
      - input: ref('era_known_names')
        format: csv
        rows: |
          grantee_id,grantee_level,state_fips,is_alias,words,core,named_level
          county,county,48,false,dallas county,dallas,county
          city,city,48,false,city of dallas,dallas,city
          other,city,39,false,city of dallas,dallas,city
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_name
          county,Dallas County
          city,City of Dallas
          other,City of Dallas
    expect:
      format: csv
      rows: |
        recipient_name,state_fips,grantee_id
        "Dallas, County of",48,county
        "Dallas city, Texas",48,city
        "Dallas County, Texas",,county
        Dallas,48,
        Dallas County,39,
        North Dallas County,48,

  - name: a_zip_needs_95_percent_or_one_county
    model: era_zip_counties
    description: "A ZIP code with no residential addresses is still assigned if it lies in only one county."
    overrides:
      vars: {era_zip_county_share: 0.95}
    given:
      - input: ref('stg_hud__zip_counties')
        format: csv
        rows: |
          zip5,state_code,county_geoid,residential_share
          00001,AL,01001,0.95
          00001,AL,01003,0.05
          00002,AL,01001,0.9499
          00002,AL,01003,0.0501
          00003,AL,01003,0
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          01001
          01003
    expect:
      format: csv
      rows: |
        zip5,county_geoid,is_only_county
        00001,01001,false
        00003,01003,true

  - name: assistance_far_above_both_other_figures_is_doubtful
    model: era_treasury_totals
    description: "Where only one of the two other figures is known, that one decides. A negative figure is doubtful too."
    overrides:
      vars: {era_doubtful_excess_share: 0.1}
    given:
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,era1_id
          at_limit,1
          over_limit,2
          funds_moved,3
          no_allocation,4
          negative,5
          unreported,6
      - input: ref('stg_treasury__allocations')
        format: csv
        rows: |
          application_number,allocation
          1,100
          2,100
          3,100
          5,100
      - input: ref('stg_treasury__spending')
        format: csv
        rows: |
          program,recipient_name,assistance_total,overall_total
          ERA1,a,110,90
          ERA1,b,110.01,90
          ERA1,c,150,160
          ERA1,d,150,90
          ERA1,e,-1,90
      - input: ref('era_name_matches')
        format: csv
        rows: |
          recipient_name,grantee_id
          a,at_limit
          b,over_limit
          c,funds_moved
          d,no_allocation
          e,negative
    expect:
      format: csv
      rows: |
        grantee_id,is_doubtful
        at_limit,false
        over_limit,true
        funds_moved,false
        no_allocation,true
        negative,true
        unreported,false
