models:
  - name: era_duplicates_across_files
    description: >-
      Step 3, second stage. One row per payment row that is removed because a larger file from the same grantee has an
      identical row. era_submissions ranks the files by size.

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
    description: >-
      Step 3. One row per payment row that matches another row of its PHPDF in the fields that all three rules compare.
      Only these rows can be duplicates, so the rules read no others.

  - name: era_shared_claims
    description: >-
      Step 3. For each payment that several grantees report, one row per grantee that reports it. `could_lie_inside` is
      false when the payment's location is known to be outside that grantee's jurisdiction.

  - name: era_unresolved_duplicates
    description: >-
      Step 3. One row per payment row that is kept although another grantee's identical row is kept too. This happens
      when no rule says which of the grantees made the payment.
    columns:
      - {name: payment_id, description: "The row's file_id times 10,000,000,000, plus its source_row."}
