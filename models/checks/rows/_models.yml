models:
  - name: era_amount_limit
    description: >
      Step 5. One row: the amount above which a payment is anomalously large.

  - name: era_check_results
    description: >
      Step 5. One row per vintage, grantee and combination of check results, over the rows that deduplication kept.

  - name: era_checked_payments
    description: >
      Step 5. One row per PHPDF row, with the result of each of the eight checks. 'ok' passes.
