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
      One row per row of your payment files that is not an ordinary payment. `row_kind` is `header` for a repeated
      header, `note` for a heading or a footer, `total` for a total that adds up, and `unmatched_total` for one that
      does not. A `bare` row could be a total, but still counts as a payment, with a warning.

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

  - name: stg_ledger__odd_rows
    description: >
      One row per row of your payment files that lacks what makes a payment, or is labelled as a total. This model looks
      only at a row and its neighbours. stg_ledger__totals then tests whether a `possible_total` adds up.

  - name: stg_ledger__totals
    description: One row per possible total that equals, to the cent, the payments directly above it or below it.

  - name: stg_ledger__void_marks
    description: >
      One row per row of your payment files that mentions a void in a mapped column. `is_void` is true if the text marks
      the row itself as void, as in "VOID - Smith". The other rows count as paid, with a warning.
