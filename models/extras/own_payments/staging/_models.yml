models:
  - name: stg_corrections__payment_files
    description: >
      One row per row of the user's CSV that says whose payments a file holds. `place_geoid` is the state or county of
      a program that is no ERA grantee, and serves as its id.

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

  - name: stg_phpdf__address_ends
    description: >
      One row per address that an export gives in one cell, with the ZIP code and the state taken off its end.

  - name: stg_phpdf__split_addresses
    description: >
      One row per address that an export gives in one cell, in parts. The unit stays in line 1. Where the city cannot
      be told from the street, it stays there too, and `is_split` is false.

  - name: stg_phpdf__templates
    description: >
      One row per upload or export, with the grantee and vintage that the user's CSV gives it. Both are NULL
      unless exactly one pair is given.

  - name: stg_own__payments
    description: >
      One row per row of your own payment files, under a PHPDF's column names. stg_phpdf__payments adds these to the
      PHPDFs' rows.

  - name: stg_own__files
    description: >
      One row per payment file of your own whose vintage is known, with the grantee that you named for it.
      stg_phpdf__files adds these to the PHPDFs.
