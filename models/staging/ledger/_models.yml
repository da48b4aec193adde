models:
  - name: stg_ledger__amounts
    description: One row per text of an amount in one's own payments, with its value.

  - name: stg_ledger__dates
    description: One row per file of one's own and text of a date, with its day, and any doubt of how to read it.

  - name: stg_ledger__entries
    description: One row per row of one's own payments, with its amount, sign, dates and status read.

  - name: stg_ledger__other_rows
    description: >
      One row per such row that is a repeated `header`, a `note` such as a heading or a footer, or a `total`, which says
      so or adds up. A `bare` row has an amount but no home or date, and still counts as a payment.

  - name: stg_ledger__payment_entries
    description: One row per entry that is none of those other rows. A file's signs, units and columns are judged by these.

  - name: stg_ledger__grouped_cells
    description: One row per empty cell of a grouped report, with the row at the top of its group that gives its value.

  - name: stg_ledger__unmapped_columns
    description: One row per column of such a file that is not mapped, and looks like a status, a sign or another amount.

  - name: stg_ledger__files
    description: One row per file of one's own payments, with its mapping's options, and the sign and unit of its amounts.

  - name: stg_ledger__rows
    description: One row per row of one's own payments, read as a ledger, and written as the method's fields.

  - name: stg_ledger__decisions
    description: One row per finding that a saved review lists, with its decision and note, if it has any.
