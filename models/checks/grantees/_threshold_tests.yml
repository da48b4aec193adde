unit_tests:
  - name: quality_and_spending_at_their_limits
    model: era_vintage_thresholds
    description: >-
      A grantee whose low spending Treasury confirmed passes only in the program for which it was confirmed.
    overrides:
      vars:
        era_min_ok_share: 0.79
        era_max_spent_share: 1.1
        era1_min_spent_share: 0.8
        era2_min_spent_share: 0.5
        era1_min_confirmable_share: 0.5
        era2_min_confirmable_share: 0.25
        era_treasury_tolerance: 0.2
    given:
      - input: ref('era_grantee_metrics')
        format: csv
        rows: |
          aggregation,vintage,grantee_id,ok_share,spent_to_allocation,spent_to_treasury_assistance,state_spent_to_treasury_overall
          a,one,g,0.79,1.1,,
          b,one,g,0.7899,1.0999,,
          c,one,g,1,0.8,,
          d,one,g,1,0.7999,0.7999,1.2001
          e,one,g,1,0.5,0.8,
          f,one,g,1,0.5,,1.2
          g,one,g,1,0.4999,1,1
          h,two,g,1,0.5,,
          i,two,g,1,0.25,1,
          j,two,g,1,0.2499,1,
          k,two,low,1,0.01,,
          l,one,low,1,0.01,,
          m,one,g,1,,,
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,program
          one,ERA1
          two,ERA2
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,era1_id,era2_id
          g,E1,S1
          low,E2,S2
      - input: ref('era_low_spenders')
        format: csv
        rows: |
          application_number
          S2
    expect:
      format: csv
      rows: |
        aggregation,passes_quality,spending_result,passes_spending
        a,true,too_high,false
        b,false,near_allocation,true
        c,true,near_allocation,true
        d,true,unconfirmed,false
        e,true,matches_treasury,true
        f,true,matches_treasury,true
        g,true,too_low,false
        h,true,near_allocation,true
        i,true,matches_treasury,true
        j,true,too_low,false
        k,true,confirmed_low,true
        l,true,too_low,false
        m,true,no_allocation,false

  - name: the_best_passing_vintage_is_chosen
    model: era_chosen_vintages
    description: "If no vintage passes, the most preferred one that has data is chosen."
    overrides:
      vars: {era_scope: all}
    given: &vintages
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_level,takes_part_in_era1,takes_part_in_era2
          a,city,false,true
          b,city,false,true
          c,city,true,false
          island,territory,true,true
      - input: ref('era_aggregations')
        format: csv
        rows: |
          aggregation
          m
      - input: ref('era_vintage_thresholds')
        format: csv
        rows: |
          aggregation,grantee_id,program,vintage,priority,passes_quality,passes_spending
          m,a,ERA2,q4,1,true,false
          m,a,ERA2,q2,2,true,true
          m,a,ERA2,q1,3,true,true
          m,b,ERA2,q2,2,false,false
          m,b,ERA2,q1,3,true,false
    expect:
      format: csv
      rows: |
        grantee_id,program,vintage
        a,ERA2,q2
        b,ERA2,q2
        c,ERA1,

  - name: priority_alone_chooses_among_ones_own_vintages
    model: era_chosen_vintages
    description: >-
      In a build of your own payments, the thresholds do not affect the choice. A grantee with no payments gets no row.
    overrides:
      vars: {era_scope: own}
    given: *vintages
    expect:
      format: csv
      rows: |
        grantee_id,program,vintage
        a,ERA2,q4
        b,ERA2,q2

  - name: a_grantee_must_pass_in_each_program
    model: era_own_verdicts
    description: "Missing data fails all three thresholds."
    overrides:
      vars: {era_scope: all}
    given:
      - input: ref('era_chosen_vintages')
        format: csv
        rows: |
          grantee_id,program,vintage,ok_share,passes_quality,passes_spending
          a,ERA1,one,1,true,true
          b,ERA1,one,1,true,true
          b,ERA2,,,,
          c,ERA1,one,0.78999,false,true
          c,ERA2,q4,1,true,true
          d,ERA1,,,,
          e,ERA1,,,,
      - input: ref('era_treasury_totals')
        rows:
          - {grantee_id: b, program: ERA2, assistance_total: 52, allocation: 100}
          - {grantee_id: d, program: ERA1, assistance_total: 101, allocation: 100}
          - {grantee_id: e, program: ERA1, assistance_total: 400, allocation: 100, is_doubtful: true}
    expect:
      format: csv
      rows: |
        grantee_id,era2_vintage,passes_coverage,passes_quality,passes_spending,passes_alone,faults
        a,,true,true,true,true,
        b,,false,false,false,false,"The method had no ERA2 file to use; Treasury reports $52 of assistance, or 52% of the allocation."
        c,q4,true,false,true,false,"The submitted ERA1 file could not be used, as 78.9% of its rows pass the row checks; no figure of Treasury's is loaded."
        d,,false,false,false,false,"The method had no ERA1 file to use; Treasury reports $101 of assistance."
        e,,false,false,false,false,"The method had no ERA1 file to use; Treasury's figure of its assistance is doubtful."

  - name: over_a_fifth_of_the_people_fails_a_grantee
    model: era_geography_verdicts
    description: >-
      Overlaps with several failing grantees are added together. When a state grantee fails, so does every grantee in
      the state. A state grantee never fails because of an overlap.
    overrides:
      vars: {era_max_overlap_share: 0.2}
    given:
      - input: ref('era_overlaps')
        format: csv
        rows: |
          smaller_id,smaller_level,larger_id,larger_level,share_of_smaller,share_of_larger
          at_limit,city,bad_county,county,0.2,0.5
          over_limit,city,bad_county,county,0.2001,0.5
          bad_city,city,two_cities,county,1,0.1
          bad_town,city,two_cities,county,1,0.1001
          bad_city,city,one_city,county,1,0.2
          in_bad_state,county,bad_state,state,1,
          bad_county,county,good_state,state,1,
      - input: ref('era_own_verdicts')
        format: csv
        rows: |
          grantee_id,passes_alone
          bad_county,false
          bad_city,false
          bad_town,false
          bad_state,false
          over_limit,true
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_name
          bad_county,A
          bad_city,B
          bad_town,C
          bad_state,D
    expect:
      format: csv
      rows: |
        grantee_id
        over_limit
        two_cities
        in_bad_state

  - name: a_program_that_is_not_era_is_judged_alone
    model: era_chosen_vintages
    description: "A grantee that loads only payments of another program does not fail for lacking ERA payments."
    overrides:
      vars: {era_scope: own}
    given:
      - input: ref('era_recipients')
        rows: [{grantee_id: a, grantee_level: city, takes_part_in_era1: true, takes_part_in_era2: true}]
      - input: ref('era_aggregations')
        rows: [{aggregation: m}]
      - input: ref('era_vintage_thresholds')
        rows: [{aggregation: m, grantee_id: a, program: Help, vintage: Help}]
    expect:
      rows: [{grantee_id: a, program: Help, vintage: Help}]
