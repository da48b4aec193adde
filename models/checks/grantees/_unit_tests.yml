unit_tests:
  - name: counties_are_screened
    model: era_screened_counties
    description: "Cities that are not included may hold a fifth of the people, and no more."
    overrides:
      vars: {era_max_overlap_share: 0.2, era_scope: all}
    given:
      - input: ref('era_verdicts')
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

  - name: spending_leaves_out_refunds
    model: era_spending_ratios
    description: >-
      There is no ratio where Treasury's total is zero. A state's ratio adds up its grantees in the vintage.
    given:
      - input: ref('era_check_results')
        format: csv
        rows: |
          vintage,grantee_id,amount_status,amount
          v,a,ok,60
          v,a,too_large,20
          v,a,negative,-30
          v,b,ok,20
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,program
          v,ERA1
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,state_fips
          a,01
          b,01
          absent,01
      - input: ref('era_treasury_totals')
        format: csv
        rows: |
          grantee_id,program,allocation,assistance_total,overall_total
          a,ERA1,160,80,100
          b,ERA1,20,0,100
          absent,ERA1,1,999,999
    expect:
      format: csv
      rows: |
        grantee_id,sum_spent,spent_to_allocation,spent_to_treasury_assistance,state_spent_to_treasury_overall
        a,80,0.5,1,0.5
        b,20,1,,0.5

  - name: only_the_monthly_aggregation_needs_a_date
    model: era_grantee_metrics
    description: >-
      It also shows that the authors' released measures are used only for a vintage with no payments loaded.
    overrides:
      vars: {era_scope: all}
    given:
      - input: ref('era_check_results')
        format: csv
        rows: |
          vintage,grantee_id,jurisdiction_status,county_status,amount_status,date_status,address_status,row_count
          v,a,ok,ok,ok,ok,po_box,1
          v,a,ok,ok,ok,missing,ok,2
          v,a,outside,ok,ok,ok,ok,1
      - input: ref('era_aggregations')
        format: csv
        rows: |
          aggregation,needs_date
          county_month,true
          county_total,false
      - input: ref('era_spending_ratios')
        format: csv
        rows: |
          vintage,grantee_id
          v,a
      - input: ref('stg_released__metrics')
        format: csv
        rows: |
          vintage,grantee_id,aggregation,total_rows,ok_rows
          v,a,county_total,9,9
          w,a,county_total,2,1
      - input: ref('era_submissions')
        format: csv
        rows: |
          vintage
          v
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_level
          a,city
    expect:
      format: csv
      rows: |
        vintage,aggregation,origin,ok_share
        v,county_month,payments,0.25
        v,county_total,payments,0.75
        w,county_total,released,0.5

  - name: a_county_is_incomplete_if_an_unloaded_vintage_might_count
    model: era_incomplete_counties
    description: >-
      Only the vintage q2 has payments loaded. The authors' measures are loaded for q1, and nothing is for q4 or late.
      The vintage closeout is optional, so no county needs it.
    overrides:
      vars: {era_scope: all}
    given:
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,program,priority,is_optional
          q4,X,1,false
          q2,ERA2,2,false
          q1,ERA2,3,false
          late,ERA2,4,false
          closeout,ERA2,-1,true
      - input: ref('era_submissions')
        rows: [{vintage: q2}]
      - input: ref('era_vintage_thresholds')
        rows: [{vintage: q2}, {vintage: q1}]
      - input: ref('era_chosen_vintages')
        format: csv
        rows: |
          aggregation,grantee_id,program,vintage,priority,passes_quality,passes_spending
          m,passes,ERA2,q2,2,true,true
          m,fails,ERA2,q2,2,true,false
          m,released,ERA2,q1,3,true,true
          m,left_out,ERA2,q1,3,true,true
          m,absent,X,,,,
      - input: ref('era_verdicts')
        format: csv
        rows: |
          aggregation,grantee_id,is_included
          m,passes,true
          m,fails,false
          m,released,true
          m,left_out,false
          m,absent,false
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,county_geoid
          passes,01001
          fails,01003
          released,01005
          left_out,01007
          absent,01009
      - input: ref('counties')
        rows: []
      - input: ref('era_aggregations')
        rows: []
      - input: ref('stg_released__counties')
        rows: []
      - input: ref('era_screened_counties')
        rows: []
    expect:
      format: csv
      rows: |
        county_geoid,reason
        01003,"Incomplete: a grantee that serves it may have payments in late, which is not loaded."
        01005,"Incomplete: a grantee that serves it may have payments in q1, which is not loaded."
        01009,"Incomplete: a grantee that serves it may have payments in q4, which is not loaded."

  - name: a_county_that_the_authors_left_out_is_unknown
    model: era_incomplete_counties
    description: >-
      The release lists 01001 only. 01003 had no payments, because its state is there and it has no other grantee.
      01005 has a grantee of its own, and the state of 02001 is absent. 02003 is not covered.
    overrides:
      vars: {era_scope: all}
    given:
      - input: ref('stg_released__counties')
        rows: [{aggregation: m, county_geoid: "01001"}]
      - input: ref('era_screened_counties')
        format: csv
        rows: |
          aggregation,county_geoid,is_covered
          m,01001,true
          m,01003,true
          m,01005,true
          m,02001,true
          m,02003,false
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          county_geoid,grantee_level
          01001,county
          01003,state
          01005,county
      - {input: ref('stg_corrections__vintages'), rows: []}
      - {input: ref('era_submissions'), rows: []}
      - {input: ref('era_vintage_thresholds'), rows: []}
      - {input: ref('era_chosen_vintages'), rows: []}
      - {input: ref('era_verdicts'), rows: []}
      - {input: ref('counties'), rows: []}
      - {input: ref('era_aggregations'), rows: []}
    expect:
      format: csv
      rows: |
        county_geoid,is_left_out
        01005,true
        02001,true
