unit_tests:
  - name: only_the_methods_vintages_and_the_users_are_expected
    model: stg_corrections__vintages
    description: >-
      A row of yours replaces the seed's row. A vintage that the method does not cover is still marked so after it is
      replaced.
    overrides:
      vars: {with_extras: false}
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
    expect:
      format: csv
      rows: |
        vintage,program,is_era,is_beyond_method,is_optional
        q4,ERA2,true,false,false
        late,ERA2,true,false,false
        closeout,ERA2,true,true,false
        later,ERA2,true,true,true
        own_program,own program,false,true,true
