models:
  - name: stg_ledger__decisions
    description: >
      One row per row of your saved reviews, with its decision, its note, what it says of the finding's payments, and
      the time at which the workbook was written.
