models:
  - name: era_amount_limit
    description: >-
      Step 5. One row, with the amount above which a payment is anomalously large. It is a percentile of the amounts
      (the 99.9th by default), unless the var era_amount_limit sets it in dollars.

  - name: era_check_results
    description: >-
      Step 5. Counts and sums the rows that deduplication kept. One row per vintage, grantee and combination of check
      results.

  - name: era_checked_payments
    description: >-
      Step 5. One row per PHPDF row, with the result of each row check (the method's variable checks). A row passes a
      check when the result is 'ok'.
    columns:
      - {name: payment_id, description: "The row's file_id times 10,000,000,000, plus its source_row."}
      - {name: submission_id, description: "The id of the row's submission in era_submissions."}
      - {name: removed_as, description: "The reason that step 2 or step 3 removed the row, or NULL if it was kept."}
      - {name: county_number, description: county_geoid as a number.}
      - {name: county_source, description: "{{ doc('payment_county_source') }}"}
      - {name: payment_date, description: "{{ doc('payment_date') }}"}
      - {name: amount, description: "{{ doc('payment_amount') }}"}
      - {name: address_key, description: "{{ doc('payment_address_key') }}"}
      - {name: jurisdiction_status, description: "{{ doc('payment_jurisdiction_status') }}"}
      - {name: county_status, description: "{{ doc('payment_county_status') }}"}
      - {name: amount_status, description: "{{ doc('payment_amount_status') }}"}
      - {name: date_status, description: "{{ doc('payment_date_status') }}"}
      - {name: payee_type_status, description: "{{ doc('payment_payee_type_status') }}"}
      - {name: assistance_type_status, description: "{{ doc('payment_assistance_type_status') }}"}
      - {name: address_status, description: "{{ doc('payment_address_status') }}"}
      - {name: geocode_status, description: "{{ doc('payment_geocode_status') }}"}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - {name: tract_number, description: "The tract's six digits within the county, as a number."}
      - {name: payee_type, description: "{{ doc('payment_payee_category') }}"}
      - {name: assistance_type, description: "{{ doc('payment_assistance_category') }}"}
      - {name: home_key, description: "{{ doc('payment_home_key') }}"}

  - name: era_placement_counts
    description: Steps 1 and 4. One row per vintage, counting how its rows were geocoded and given a county.
    config: {meta: {protection: "Counts of rows only, with no dollars."}}

  - name: era_unknown_names
    description: >-
      One row per file, recipient name and state that matches no grantee. The rows with that name are left out until you
      add an alias for it.
    config: {meta: {protection: "Dollars are withheld under era_min_addresses addresses or homes."}}
