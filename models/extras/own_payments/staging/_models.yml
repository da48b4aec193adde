models:
  - name: stg_corrections__payment_files
    description: >
      One row per row of your CSV file that says whose payments each file holds. For a program that is not an ERA
      grantee, `place_geoid` is the code of its state or county, and also serves as its id.

  - name: stg_ledger__amounts
    description: >
      One row per distinct text in the amount column of your payment files, with the number that it stands for.

  - name: stg_ledger__dates
    description: >
      One row per payment file of yours and distinct text in its date columns, with the day that the text stands for.
      Flags mark the dates that could be read in another way.

  - name: stg_ledger__entries
    description: One row per row of your payment files, with its amount, sign, dates and status parsed.

  - name: stg_ledger__other_rows
    description: >
      One row per such row that is a repeated `header`, a `note` such as a heading or a footer, or a `total`, which says
      so or adds up. A `bare` row has an amount but no home or date, and still counts as a payment.

  - name: stg_ledger__payment_entries
    description: >
      The rows of stg_ledger__entries that are not totals, headers or notes. Only these are used to decide how a file
      writes its signs and units.

  - name: stg_ledger__grouped_cells
    description: >
      A grouped report gives a value, such as the address, only in the first row of each group. This model has one row
      per cell that is empty for that reason, with the row that holds its value.

  - name: stg_ledger__unmapped_columns
    description: >
      One row per column of your payment files that the mapping does not name, and that looks like a status, a sign or
      another amount. Each gets a warning.

  - name: stg_ledger__files
    description: >
      One row per payment file of yours, with the options of its mapping. It says whether the file writes payments as
      negative numbers, and whether its amounts are in cents.

  - name: stg_ledger__rows
    description: >
      One row per row of your payment files, with its amount in dollars paid, and its fields in the form that the ERA
      method reads.

  - name: stg_phpdf__address_ends
    description: >
      One row per address that an export gives in a single cell. The ZIP code and the state are split from the end of
      it.

  - name: stg_phpdf__split_addresses
    description: >
      One row per address that an export gives in a single cell, split into line 1, city, state and ZIP code. The unit
      stays in line 1. If we cannot tell where the street ends and the city begins, the city stays there too, and
      `is_split` is false.

  - name: stg_phpdf__templates
    description: >
      One row per payment file of yours, with the grantee and the vintage that you gave it. Both are NULL if you gave it
      none, or more than one.

  - name: stg_own__payments
    description: >
      One row per row of your own payment files, under a PHPDF's column names. stg_phpdf__payments adds these to the
      PHPDFs' rows.

  - name: stg_own__files
    description: >
      One row per payment file of your own whose vintage is known, with the grantee that you named for it.
      stg_phpdf__files adds these to the PHPDFs.
