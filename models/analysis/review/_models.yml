models:
  - name: era_row_problems
    description: One row per payment row and problem of the seed era_problems that it has.

  - name: rows_to_fix
    description: >
      One row per payment row and thing to fix in it, and one per remark on a whole file. Private, and ours.
    columns:
      - {name: file_name, description: The input file.}
      - {name: source_row, description: "{{ doc('payment_source_row') }} NULL for a remark on the file."}
      - {name: case_id, description: The holder's own id of the case.}
      - {name: field, description: "The field to look at, or whole row."}
      - {name: problem, description: "What is wrong, in plain words."}
      - {name: is_counted, description: "Whether the row is in its county's total. For a remark, whether any is."}
      - {name: advice, description: What to do.}
      - {name: written_value, description: "The field's text, after cleaning."}
      - {name: address, description: The row's address lines.}
      - {name: amount, description: "{{ doc('payment_amount') }}"}
      - {name: payment_date, description: "{{ doc('payment_date') }}"}
      - {name: problem_id, description: Its id in the seed era_problems.}
      - {name: found_in, description: "The file with its folder, its sheet, and in a PHPDF the grantee's upload."}

  - name: era_reviewed_payments
    description: >
      One row per payment that the review's tests look at, with its kind, its case and its months. Voids, reversals,
      refunds and copies in other files are left out.

  - name: era_matching_payments
    description: >
      One row per pair of payments to one home or case, for one kind of assistance, whose covered periods overlap. Without
      periods, they are of one amount and at most era_double_payment_days apart. Utilities to different payees, and
      top-ups, are no pair.

  - name: reconciliation
    description: >
      One row per file and line, from the sum of its rows to net cash, and then to the dollars counted. Private, and ours.
    columns:
      - {name: file_name, description: The input file.}
      - {name: line, description: "all_rows, the sums file_sum, net_cash and counted, or a step between them."}
      - {name: amount, description: "A sum's dollars, or what a step adds to the line above."}
      - {name: row_count, description: Its rows.}
      - {name: description, description: The line in words.}
      - {name: is_sum, description: True for the sum of the steps above it.}
      - {name: place, description: The order of the lines.}

  - name: possible_double_payments
    description: >
      One row per finding of double_payment, and per row that another file repeats. The later payment comes first, and the
      columns named other_ describe the earlier. Nothing is removed for being listed here. Private, and ours.
    columns:
      - {name: amount, description: The later payment's dollars.}
      - {name: reason, description: "Why the two are listed, in plain words."}
      - {name: is_counted, description: "Whether it is in its county's total. Step 3 removes most identical rows."}

  - name: dollars_by_fate
    description: >
      One row per file, grantee, fate in county_total and problem behind it, with its rows and dollars. They add up to
      the files. Private: nothing is withheld.

  - name: dollars_by_zip
    description: >
      One row per ZIP code as written, with the rows, dollars and homes of all its payments, duplicates and refunds
      among them, and of those that are counted. Private: nothing is withheld.

unit_tests:
  - name: double_payments_at_their_limits
    model: era_matching_payments
    description: >
      Periods that touch do not overlap. Seven days are near, and eight are not. A quarter is no top-up. Utilities to two
      payees are two bills. A case's typo is one home, and another house is a second.
    overrides:
      vars: {era_double_payment_days: 7, era_top_up_share: 0.25}
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,fingerprint,home_id,case_key,street,kind,is_utility,payee,amount,months,payment_date,start_date,last_day
          1,1,1,,,rent,false,,900,1,2022-03-01,2022-03-01,2022-04-01
          2,2,1,,,rent,false,,900,1,2022-03-01,2022-04-01,2022-05-01
          3,3,1,,,rent,false,,225,1,2022-02-01,2022-04-30,2022-05-31
          4,4,2,,,rent,false,,900,1,2022-03-01,,
          5,5,2,,,rent,false,,900,1,2022-03-08,,
          6,6,2,,,rent,false,,900,1,2022-03-16,,
          7,7,3,,,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          8,8,3,,,rent,false,,224,1,2022-03-01,2022-03-01,2022-03-31
          9,9,3,,,utilities,true,gas,900,1,2022-03-01,2022-03-01,2022-03-31
          10,10,3,,,utilities,true,water,900,1,2022-03-01,2022-03-01,2022-03-31
          11,11,4,a,1 OAK,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          12,12,5,a,1 OKA,rent,false,,900,1,2022-03-02,2022-03-01,2022-03-31
          13,13,6,b,2 OAK,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          14,14,7,b,3 ELM,rent,false,,900,1,2022-03-02,2022-03-01,2022-03-31
    expect:
      format: csv
      rows: |
        later_id,earlier_id,likeness,is_at_two_homes
        2,3,overlap,false
        5,4,near,false
        12,11,overlap,false
        14,13,overlap,true

  - name: a_field_that_each_row_lacks_is_one_remark
    model: rows_to_fix
    given:
      - input: ref('era_row_problems')
        format: csv
        rows: |
          submission_id,source_row,problem_id,field
          1,1,start_missing,start_date
          1,2,start_missing,start_date
          1,2,city_missing,city_name
          1,1,amount_zero,amount_of_payment
          1,2,amount_zero,amount_of_payment
      - input: ref('era_problems')
        format: csv
        rows: |
          problem_id,is_about_file
          start_missing,false
          city_missing,false
          amount_zero,false
      - input: ref('era_file_fates')
        format: csv
        rows: |
          submission_id,fate,row_count
          1,aggregated,2
          1,not_a_payment,1
    expect:
      format: csv
      rows: |
        source_row,field
        ,start_date
        2,city_name
        1,amount_of_payment
        2,amount_of_payment
