models:
  - name: era_removed_rows
    description: The PHPDF rows that are not payments or are duplicates. Private.
    data_tests:
      - unique_key: {arguments: {columns: [payment_id]}}
      - every_row:
          name: every_duplicate_has_a_kept_row
          arguments: {condition: "kept_payment_id is not null or not starts_with(cast(fate as varchar), 'duplicate')"}
