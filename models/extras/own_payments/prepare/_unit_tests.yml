unit_tests:
  - name: a_reversal_takes_the_last_payment_that_it_returns_in_full
    model: era_reversals
    description: Not the payment made again after it, and not one that is a cent larger.
    given:
      - input: ref('stg_ledger__rows')
        format: csv
        rows: |
          payment_id,file_id,case_id,amount,is_void,is_no_payment
          1,1,a,900,false,false
          2,1,a,900,false,false
          3,1,a,-900,false,false
          4,1,a,900,false,false
          5,1,a,-899.99,false,false
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,payment_date
          1,1,2024-01-01
          2,1,2024-02-01
          3,1,2024-02-05
          4,1,2024-02-05
          5,1,2024-03-01
      - input: ref('era_submissions')
        rows: [{submission_id: 1, grantee_id: a}]
      - input: ref('era_review_homes')
        rows: []
    expect:
      rows: [{reversal_id: 3, payment_id: 2}]

  - name: like_payments_are_each_reversed_once
    model: era_reversals
    description: However many there are. The fifth reversal finds no payment left, and is a refund.
    given:
      - input: ref('stg_ledger__rows')
        format: csv
        rows: |
          payment_id,file_id,case_id,amount,is_void,is_no_payment
          1,1,a,900,false,false
          2,1,a,900,false,false
          3,1,a,900,false,false
          4,1,a,900,false,false
          5,1,a,-900,false,false
          6,1,a,-900,false,false
          7,1,a,-900,false,false
          8,1,a,-900,false,false
          9,1,a,-900,false,false
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id
          1,1
          2,1
          3,1
          4,1
          5,1
          6,1
          7,1
          8,1
          9,1
      - input: ref('era_submissions')
        rows: [{submission_id: 1, grantee_id: a}]
      - input: ref('era_review_homes')
        rows: []
    expect:
      format: csv
      rows: |
        reversal_id,payment_id
        5,4
        6,3
        7,2
        8,1
