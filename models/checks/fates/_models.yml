models:
  - name: era_payment_fates
    description: >
      One row per aggregation and raw PHPDF row, for tracing it: its fate and, for a duplicate, the row that was kept.
      `file_id` and `source_row` join to raw.phpdf_payments.
    columns:
      - {name: aggregation, description: "{{ doc('aggregation') }}"}
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: fate, description: "{{ doc('payment_row_fate') }}"}
      - {name: file_id, description: "{{ doc('payment_file_id') }}"}
      - {name: source_row, description: "{{ doc('payment_source_row') }}"}
      - {name: kept_file_id, description: "For a duplicate, the file of the row that was kept."}
      - {name: kept_source_row, description: "{{ doc('payment_kept_source_row') }}"}
      - name: is_claimed_twice
        description: "True when another grantee's identical row is kept too, because no rule chooses between them."

  - name: era_row_fates
    description: >-
      Step 7. One row per aggregation and PHPDF row, with the row's fate. The fate is the first reason that the row is
      left out, or 'aggregated' if there is none.
    columns:
      - {name: aggregation, description: "{{ doc('aggregation') }}"}
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: payment_id, description: "The row's file_id times 10,000,000,000, plus its source_row."}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - {name: county_number, description: county_geoid as a number.}
      - name: tract_geoid
        description: The tract's eleven digits. NULL where the geocode gives no tract in the payment's county.
      - {name: assistance_type, description: "{{ doc('payment_assistance_category') }}"}
      - {name: payee_type, description: "{{ doc('payment_payee_category') }}"}
      - {name: program, description: "ERA1 or ERA2, from the vintage."}
      - {name: payment_date, description: "{{ doc('payment_date') }}"}
      - {name: amount, description: "{{ doc('payment_amount') }}"}
      - {name: address_key, description: "{{ doc('payment_address_key') }}"}
      - {name: fate, description: "{{ doc('payment_row_fate') }}"}
      - {name: submission_id, description: "The id of the row's submission in era_submissions."}
      - {name: jurisdiction_status, description: "{{ doc('payment_jurisdiction_status') }}"}
      - {name: amount_status, description: "{{ doc('payment_amount_status') }}"}
      - {name: home_key, description: "{{ doc('payment_home_key') }}"}
