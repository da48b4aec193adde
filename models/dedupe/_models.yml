models:
  - name: era_duplicates_across_files
    description: >
      Step 3, second stage. One row per payment row that is removed because a larger file of its grantee holds it.
      era_submissions ranks the files.

  - name: era_duplicates_across_grantees
    description: >
      Step 3, first stage. One row per payment row that is removed because another grantee keeps the payment.

  - name: era_duplicates_within_file
    description: >
      Step 3, third stage. One row per payment row that is removed because an earlier row of its file is identical.

  - name: era_removed_rows
    description: >
      Steps 2 and 3. One row per PHPDF row that is removed, with its fate and, for a duplicate, the row that was kept.
    data_tests:
      - unique_key: {arguments: {columns: [payment_id]}}
      - every_row:
          name: every_duplicate_has_a_kept_row
          arguments: {condition: "kept_payment_id is not null or not starts_with(cast(fate as varchar), 'duplicate')"}

  - name: era_repeated_payments
    description: >
      Step 3. One row per payment that has an identical twin in its PHPDF. Only these can be duplicates.

  - name: era_shared_claims
    description: >
      Step 3. One row per payment and grantee, for payments that several grantees report. `could_lie_inside` is false
      when what is known of the payment's place is outside the grantee's jurisdiction.

  - name: era_unresolved_duplicates
    description: >
      Step 3. One row per kept payment row that another grantee also keeps, because no rule chooses between them.
    columns:
      - {name: payment_id, description: "The row's file_id times 10,000,000,000, plus its source_row."}
