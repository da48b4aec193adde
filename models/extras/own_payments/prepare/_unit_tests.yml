unit_tests:
  - name: a_reversal_takes_the_last_payment_that_it_returns_in_full
    model: era_reversals
    description: >
      It does not take the payment that was made again after it, one that is a cent larger, or one at another home that
      the same check paid.
    given:
      - input: ref('era_own_entries')
        format: csv
        rows: |
          payment_id,program_number,household,home_key,amount,payment_date,is_void,is_refund,check_key
          1,1,a,1,900,2024-01-01,false,false,
          2,1,a,1,900,2024-02-01,false,false,
          3,1,a,1,-900,2024-02-05,false,false,
          4,1,a,1,900,2024-02-05,false,false,7
          5,1,a,1,-899.99,2024-03-01,false,false,
          6,1,b,2,-900,2024-03-01,false,false,7
      - input: ref('era_replaced_entries')
        rows: []
    expect:
      format: csv
      rows: |
        reversal_id,payment_id
        3,2

  - name: like_payments_are_each_reversed_once
    model: era_reversals
    description: The third reversal finds no payment left, and is a refund.
    given:
      - input: ref('era_own_entries')
        format: csv
        rows: |
          payment_id,program_number,household,home_key,amount,payment_date,is_void,is_refund,check_key
          1,1,a,1,900,,false,false,
          2,1,a,1,900,,false,false,
          3,1,a,1,-900,,false,false,
          4,1,a,1,-900,,false,false,
          5,1,a,1,-900,,false,false,
      - input: ref('era_replaced_entries')
        rows: []
    expect:
      format: csv
      rows: |
        reversal_id,payment_id
        3,2
        4,1

  - name: a_refund_never_comes_from_a_void_check
    model: era_reversals
    description: >
      The refund at home a passes over the void check. The plain reversal at home b takes it off the books.
    given:
      - input: ref('era_own_entries')
        format: csv
        rows: |
          payment_id,program_number,household,home_key,amount,payment_date,is_void,is_refund,check_key
          1,1,a,1,900,2024-01-01,false,false,
          2,1,a,1,900,2024-02-01,true,false,
          3,1,a,1,-900,2024-03-01,false,true,
          4,1,b,2,900,2024-01-01,false,false,
          5,1,b,2,900,2024-02-01,true,false,
          6,1,b,2,-900,2024-03-01,false,false,
      - input: ref('era_replaced_entries')
        rows: []
    expect:
      format: csv
      rows: |
        reversal_id,payment_id,is_void
        3,1,false
        6,5,true

  - name: each_row_needs_a_copy_of_its_own_in_the_later_export
    model: era_repeated_entries
    description: >
      Only one of two equal rows is repeated. Another check number, or another program, makes another payment.
    given:
      - input: ref('era_own_entries')
        format: csv
        rows: |
          payment_id,program_number,file_id,export_number,household,amount,check_key
          1,1,1,1,a,900,
          2,1,1,1,a,900,
          3,1,1,1,b,900,7
          4,1,2,2,a,900,
          5,1,2,2,b,900,8
          6,2,3,3,a,900,
    expect:
      format: csv
      rows: |
        payment_id,later_id
        1,4

  - name: a_check_may_move_by_seven_days_beyond_the_later_export
    model: era_corrected_entries
    description: >
      Check 1 is dated seven days before the later export begins, and is the same check. Check 2 is eight days before
      it.
    overrides:
      vars: {era_double_payment_days: 7}
    given:
      - input: ref('era_own_entries')
        format: csv
        rows: |
          payment_id,program_number,file_id,export_number,export_starts_on,household,home_key,check_key,amount,payment_date,is_void
          1,1,1,1,2024-01-02,a,1,1,900,2024-01-03,false
          2,1,1,1,2024-01-02,b,2,2,900,2024-01-02,false
          3,1,2,2,2024-01-10,a,1,1,900,2024-01-10,false
          4,1,2,2,2024-01-10,b,2,2,900,2024-01-10,false
      - input: ref('era_repeated_entries')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,later_id
        1,3
