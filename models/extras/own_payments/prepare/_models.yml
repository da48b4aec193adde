models:
  - name: era_reversals
    description: Ours. One row per reversal in one's own payments, with the payment that it returns in full.

  - name: era_undone_payments
    description: Ours. One row per row of one's own payments that is void, reversed, or a copy of such a row.
