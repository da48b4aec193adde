unit_tests:
  - name: a_region_has_each_county_once_under_its_present_code
    model: region_members
    description: A renamed county is listed under both codes. The user's set named metro replaces the other.
    given:
      - input: ref('stg_regions__rows')
        format: csv
        rows: |
          region_set,region,county_geoid,is_own
          metro,Ours,46113,true
          metro,Ours,46102,true
          metro,Ours,02261,true
          metro,Ours,99999,true
          metro,,01001,true
          metro,Theirs,01001,false
      - input: ref('county_changes')
        format: csv
        rows: |
          old_geoid,county_geoid,change
          46113,46102,renamed
          02261,02063,split
      - input: ref('stg_census__county_codes')
        format: csv
        rows: |
          county_geoid,code_status
          46102,current
          02261,retired
      - input: ref('counties')
        rows: []
      - input: ref('states')
        rows: []
    expect:
      format: csv
      rows: |
        region,county_geoid,code_status
        Ours,46102,current
        Ours,02261,retired
        Ours,99999,unknown
