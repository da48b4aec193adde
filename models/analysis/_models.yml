models:
  - name: payments
    description: >
      One row per raw payment row, cleaned, with shifts repaired, its check results and its fate. Private: it holds
      addresses, and is never published. It is a view that any DuckDB 2 client can query.
    columns:
      - {name: file_name, description: The input file.}
      - {name: source_row, description: "{{ doc('payment_source_row') }}"}
      - {name: vintage, description: "{{ doc('vintage') }}"}
      - {name: program, description: "ERA1 or ERA2, from the vintage."}
      - {name: grantee_id, description: "{{ doc('grantee_id') }}"}
      - {name: grantee_name, description: The grantee's name in NLIHC's list.}
      - name: street
        description: The geocoded street, or else all of line 1, in upper case without punctuation.
      - {name: unit, description: "The unit's number, without APT, UNIT, SUITE or the like."}
      - {name: city, description: The city as written.}
      - {name: state_code, description: The state as written.}
      - {name: zip5, description: The five-digit ZIP code as written. NULL when it is missing or cannot be read.}
      - {name: address_id, description: "{{ doc('payment_address_key') }}"}
      - {name: payee_type, description: "{{ doc('payment_payee_category') }}"}
      - {name: assistance_type, description: "{{ doc('payment_assistance_category') }}"}
      - {name: amount, description: "{{ doc('payment_amount') }}"}
      - {name: payment_date, description: "{{ doc('payment_date') }}"}
      - {name: start_date, description: The first day that the payment covers.}
      - {name: end_date, description: The last day that it covers.}
      - {name: county_geoid, description: "{{ doc('county_geoid') }}"}
      - {name: county_name, description: "{{ doc('county_name') }}"}
      - {name: county_source, description: "{{ doc('payment_county_source') }}"}
      - name: tract_geoid
        description: The tract's eleven digits. NULL where the geocode gives no tract in the payment's county.
      - {name: jurisdiction_status, description: "{{ doc('payment_jurisdiction_status') }}"}
      - {name: county_status, description: "{{ doc('payment_county_status') }}"}
      - {name: amount_status, description: "{{ doc('payment_amount_status') }}"}
      - {name: date_status, description: "{{ doc('payment_date_status') }}"}
      - {name: payee_type_status, description: "{{ doc('payment_payee_type_status') }}"}
      - {name: assistance_type_status, description: "{{ doc('payment_assistance_type_status') }}"}
      - {name: address_status, description: "{{ doc('payment_address_status') }}"}
      - {name: geocode_status, description: "{{ doc('payment_geocode_status') }}"}
      - {name: month_fate, description: "Its fate in county_month. {{ doc('payment_row_fate') }}"}
      - {name: total_fate, description: "The row's fate in county_total. It takes the same values as month_fate."}
      - {name: kept_file_name, description: "For a duplicate, the file of the row that was kept."}
      - {name: kept_source_row, description: "{{ doc('payment_kept_source_row') }}"}
      - name: submission_file
        description: "The name of the file that the grantee submitted, which is what step 3 means by a file."
      - name: home_id
        description: >-
          An id that is the same for all payments to one dwelling, however its address is spelt. NULL when there is no
          usable street address, or the extras are off.
      - name: case_id
        description: "Your id for the case, if the row is from your own file and its mapping names that column."
      - name: payee_name
        description: "Who was paid, if the row is from your own file and its mapping names that column."

  - name: era_traced_payments
    description: >-
      The same rows as analysis.payments, with two more columns: the id of the row that was kept in place of a
      duplicate, and `cleaned`, which holds the whole cleaned row.
