unit_tests:
  - name: a_program_may_name_its_state_or_county
    model: stg_corrections__payment_files
    description: "It then has no vintage of ERA's, the seed's or the user's."
    given:
      - input: source('era', 'user_payment_files')
        format: csv
        rows: |
          grantee_id,vintage
          slt-0001,era2_closeout
          al,
          Alabama,ERA 2
          1,late
          1001,Eradicate Evictions
          "Autauga County, AL",2025
      - input: source('era', 'user_vintages')
        rows: [{vintage: late, program: ERA 2}]
      - input: ref('stg_addfips__counties')
        rows: [{county_geoid: "01001", county_name: Autauga County}]
      - input: ref('states')
        rows: [{state_fips: "01", state_code: AL, state_name: Alabama}]
    expect:
      format: csv
      rows: |
        grantee_id,vintage
        SLT-0001,era2_closeout
        01,own_program
        01,own_program
        01,own_program
        01001,Eradicate Evictions
        01001,2025

  - name: only_the_methods_vintages_and_the_users_are_expected
    model: stg_corrections__vintages
    description: "A user's row replaces the seed's, and stays beyond the method. A named program is a vintage."
    given:
      - input: source('era', 'user_vintages')
        format: csv
        rows: |
          file_name,vintage,program
          v.csv,late,era 2
          v.csv,closeout,ERA2
      - input: ref('era_vintages')
        format: csv
        rows: |
          vintage,program,is_in_method
          q4,ERA2,true
          closeout,ERA2,false
          later,ERA2,false
          own_program,own program,false
      - input: ref('stg_corrections__payment_files')
        rows: [{vintage: Help, place_geoid: "01"}, {vintage: typo}]
    expect:
      format: csv
      rows: |
        vintage,program,is_era,is_beyond_method,is_optional
        q4,ERA2,true,false,false
        late,ERA2,true,false,false
        closeout,ERA2,true,true,false
        later,ERA2,true,true,true
        own_program,own program,false,true,true
        Help,Help,false,true,true
