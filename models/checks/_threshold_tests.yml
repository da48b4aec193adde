unit_tests:
  - name: quality_and_spending_at_their_limits
    model: era_vintage_thresholds
    description: "A low spender's pass holds for one program."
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
    description: "If none passes, the best that is present."
    given:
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

  - name: a_grantee_must_pass_in_each_program
    model: era_own_verdicts
    description: "Missing data fails all three thresholds."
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
    expect:
      format: csv
      rows: |
        grantee_id,era2_vintage,passes_coverage,passes_quality,passes_spending,passes_alone,faults
        a,,true,true,true,true,
        b,,false,false,false,false,It has no ERA2 payments on file.
        c,q4,true,false,true,false,Only 78.9% of its ERA1 rows pass the row checks.

  - name: over_a_fifth_of_the_people_fails_a_grantee
    model: era_geography_verdicts
    description: "Shares add up. A state fails all in it, and nothing fails a state."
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

  - name: each_row_takes_the_first_fate_that_applies
    model: era_row_fates
    description: "Totals keep a missing or impossibly early date. The last date itself is kept."
    overrides:
      vars: {era_last_payment_date: "2023-03-31"}
    given:
      - input: ref('era_checked_payments')
        format: csv
        rows: |
          payment_id,submission_id,removed_as,county_number,jurisdiction_status,county_status,amount_status,date_status,payment_date
          1,1,duplicate_within_file,1001,ok,ok,ok,ok,2021-06-01
          2,2,,1001,ok,ok,ok,ok,2021-06-01
          3,3,,1001,ok,ok,ok,ok,2021-06-01
          4,1,,,unknown,missing,ok,ok,2021-06-01
          5,1,,1001,ok,ok,zero,ok,2021-06-01
          6,1,,1003,ok,ok,ok,ok,2021-06-01
          7,1,,1001,ok,ok,ok,ok,2023-04-01
          8,1,,1001,ok,ok,ok,ok,2023-03-31
          9,1,,1001,ok,ok,ok,missing,
          10,1,,1001,ok,ok,ok,too_early,2001-01-01
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,vintage,grantee_id
          1,q4,a
          2,q2,a
          3,q4,b
      - input: ref('era_aggregations')
        format: csv
        rows: |
          aggregation,needs_date
          county_total,false
      - input: ref('era_grantee_verdicts')
        format: csv
        rows: |
          aggregation,grantee_id,is_included
          county_total,a,true
          county_total,b,false
      - input: ref('era_chosen_vintages')
        format: csv
        rows: |
          aggregation,grantee_id,vintage
          county_total,a,q4
          county_total,b,q4
      - input: ref('era_county_coverage')
        format: csv
        rows: |
          aggregation,county_geoid,is_covered
          county_total,01001,true
          county_total,01003,false
    expect:
      format: csv
      rows: |
        payment_id,fate
        1,duplicate_within_file
        2,other_vintage_chosen
        3,grantee_not_included
        4,no_county
        5,failed_row_checks
        6,county_not_covered
        7,after_last_date
        8,aggregated
        9,aggregated
        10,aggregated

  - name: an_address_counts_once_in_a_cell
    model: era_county_cells
    description: "Months split on the first."
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,county_number,payment_date,amount,address_key,fate
          county_month,1001,2021-01-01,1,7,aggregated
          county_month,1001,2021-01-31,2,7,aggregated
          county_month,1001,2021-02-01,4,7,aggregated
          county_month,1001,2021-02-01,8,9,no_county
          county_total,1001,2021-01-01,1,7,aggregated
          county_total,1001,,2,8,aggregated
    expect:
      format: csv
      rows: |
        county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses
        01001,2021-01-01,3,1
        01001,2021-02-01,4,1
        01001,,3,2

  - name: a_duplicate_points_to_the_row_that_was_kept
    model: era_payment_fates
    description: "A payment_id is a file and a row in it."
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          payment_id,fate
          10000000001,aggregated
          20000000005,duplicate_across_files
      - input: ref('era_removed_rows')
        format: csv
        rows: |
          payment_id,kept_payment_id
          20000000005,10000000001
      - input: ref('era_unresolved_duplicates')
        format: csv
        rows: |
          payment_id
          10000000001
    expect:
      format: csv
      rows: |
        file_id,source_row,kept_file_id,kept_source_row,is_claimed_twice
        1,1,,,true
        2,5,1,1,false
