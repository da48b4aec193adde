unit_tests:
  - name: a_move_is_not_two_homes
    model: finding_case_at_two_homes
    description: Case a leaves in the month in which it arrives. Case b stays on at both.
    given:
      - input: ref('era_matching_payments')
        rows: [{later_id: 3, earlier_id: 2, is_at_two_homes: true}, {later_id: 5, earlier_id: 4, is_at_two_homes: true}]
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,case_key,home_id,first_month,months
          1,a,1,2022-01-01,1
          2,a,1,2022-02-01,1
          3,a,2,2022-02-01,2
          4,b,3,2022-02-01,2
          5,b,4,2022-02-01,2
    expect:
      rows: [{payment_id: 5}]

  - name: the_first_payment_past_the_limit_is_named
    model: finding_over_month_limit
    description: Case a has 18 months, one of them twice. Case b has 19, and case c 16 under ERA1.
    overrides:
      vars: {era_max_months: 18, era1_max_months: 15}
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,case_key,program,payment_date,first_month,months,amount
          1,a,ERA2,2022-01-01,2021-01-01,18,18
          2,a,ERA2,2022-02-01,2021-01-01,1,1
          3,b,ERA1,2022-01-01,2021-01-01,15,15
          4,b,ERA2,2022-02-01,2022-04-01,4,40
          5,c,ERA1,2022-01-01,2021-01-01,16,16
    expect:
      rows: [{payment_id: 4, amount_at_stake: 10}, {payment_id: 5, amount_at_stake: 1}]

  - name: era_pays_for_no_period_that_ended_before_it
    model: finding_before_program
    overrides:
      vars: {era_first_covered_date: "2020-03-13"}
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,program,end_date
          1,ERA1,2020-03-12
          2,ERA2,2020-03-13
          3,own program,2019-01-31
    expect:
      rows: [{payment_id: 1}]

  - name: a_landlord_at_the_home_is_listed_and_a_tenant_is_not
    model: finding_paid_to_own_address
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,home_id,payee_type,payee_address,is_payees_address
          1,1,landlord or owner,1 Oak St,true
          2,2,tenant,1 Oak St,true
          3,3,,1 Oak St,false
          4,4,,1 Oak St,true
    expect:
      rows: [{payment_id: 1}, {payment_id: 4}]

  - name: three_times_the_usual_month_is_unusual
    model: finding_unusual_amount
    description: A payment that covers three months at the usual rate is not unusual.
    overrides:
      vars: {era_unusual_amount_ratio: 3}
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,home_id,kind,first_month,months,amount
          1,1,rent,2022-01-01,1,100
          2,1,rent,2022-02-01,3,300
          3,1,rent,2022-05-01,1,100
          4,1,rent,2022-06-01,1,299
          5,1,rent,2022-07-01,1,300
    expect:
      rows: [{payment_id: 5, amount_at_stake: 200}]

  - name: a_home_in_another_state_or_county_is_listed
    model: finding_outside_area
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,grantee_id,state_code
          1,a,MN
          2,a,WI
          3,a,MN
      - input: ref('era_recipients')
        rows: [{grantee_id: a, state_fips: "27"}]
      - input: ref('states')
        rows: [{state_code: MN, state_fips: "27"}, {state_code: WI, state_fips: "55", state_name: Wisconsin}]
      - input: ref('era_zip_problems')
        rows: [{payment_id: 3, problem_id: zip_elsewhere}]
      - input: ref('stg_hud__zip_counties')
        rows: []
    expect:
      rows: [{payment_id: 2}, {payment_id: 3}]

  - name: the_later_decision_wins_and_each_note_is_kept
    model: era_decisions
    description: >
      A later row that has only a note does not remove the decision. A note that was already joined to another is given
      once.
    given:
      - input: ref('stg_ledger__decisions')
        format: csv
        rows: |
          finding_id,decision,note,listed_on
          A,No action,old,2025-01-01 09:00:00
          B,Recover,mine / old,2025-01-01 09:00:01
          A,,yours,2025-02-01 00:00:00
      - input: ref('era_saved_findings')
        format: csv
        rows: |
          saved_id,own_id
          A,X
          B,X
    expect:
      format: csv
      rows: |
        own_id,decision,note
        X,Recover,yours / mine / old
