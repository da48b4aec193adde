models:
  - name: era_payment_fates
    description: >
      One row per aggregation and raw PHPDF row, for tracing it: its fate and, for a duplicate, the row that was kept.
      `file_id` and `source_row` join to raw.phpdf_payments.

  - name: era_row_fates
    description: >
      Step 7. One row per aggregation and PHPDF row, with the first reason that it is left out, or else 'aggregated'.
