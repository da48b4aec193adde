unit_tests:
  - name: a_zip_code_says_why_it_places_no_payment
    model: era_zip_problems
    given:
      - input: ref('stg_hud__zip_counties')
        format: csv
        rows: |
          zip5,state_code,county_geoid
          43001,OH,39001
          43001,OH,39003
          43005,OH,39005
          06001,CT,09110
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          39001
          39003
          39005
      - input: ref('era_checked_payments')
        format: csv
        rows: |
          payment_id,county_source,county_geoid
          1,grantee,39003
          2,grantee,39003
          3,grantee,39003
          4,geocode,39003
          5,,
          6,,
          7,,
          8,,
          9,,
          10,grantee,39003
      - input: ref('states')
        rows: [{state_code: OH, state_fips: "39"}, {state_code: IN, state_fips: "18"}]
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,zip5,state_code
          1,43001,OH
          2,43005,OH
          3,99999,OH
          4,43005,OH
          5,43001,OH
          6,43005,IN
          7,06001,CT
          8,,OH
          9,43005,
          10,,IN
    expect:
      format: csv
      rows: |
        payment_id,problem_id
        2,zip_elsewhere
        5,zip_divided
        6,state_differs
        7,zip_unknown
        8,zip_missing
        9,state_missing
        10,state_elsewhere

  - name: an_address_is_crowded_above_the_months_limit
    model: era_file_doubts
    description: >
      With a limit of two, an address with three payments is crowded. It is not if two of them belong to one case, or if
      they differ in their kind of assistance or their month.
    overrides:
      vars: {era_max_monthly_payments: 2}
    given:
      - input: ref('era_submissions')
        rows: [{submission_id: 1, file_id: 1}]
      - input: ref('stg_phpdf__files')
        rows: [{file_id: 1, kind: template_payments}]
      - input: ref('era_non_payments')
        rows: []
      - input: ref('stg_ledger__rows')
        rows: [{payment_id: 7, case_id: C7}, {payment_id: 8, case_id: C8}]
      - input: ref('era_payments')
        format: csv
        rows: |
          submission_id,address_key,amount,assistance_type,payment_date,first_day_covered,payment_id,is_identifiable,is_boilerplate
          1,1,5,rent,2022-03-01,,,false,false
          1,1,5,rent,2022-03-02,,,false,false
          1,1,5,rent,2022-03-31,,,false,false
          1,2,5,rent,2022-03-01,2022-03-01,7,true,false
          1,2,5,rent,2022-03-01,2022-03-01,7,true,false
          1,2,5,rent,2022-03-01,2022-03-01,8,true,false
          1,3,5,rent,2022-03-01,2022-03-01,,true,false
          1,3,5,rent,2022-03-01,2022-03-01,,true,false
          1,3,5,utilities,2022-03-01,2022-03-01,,true,false
          1,4,5,rent,2022-03-01,2022-03-01,,true,false
          1,4,5,rent,2022-03-01,2022-03-01,,true,false
          1,4,5,rent,2022-03-01,2022-02-28,,true,false
    expect:
      rows: [{submission_id: 1, crowded_share: 0.25, untestable_rows: 3, lacking_fields: start_date}]
