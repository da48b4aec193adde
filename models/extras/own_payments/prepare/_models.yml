models:
  - name: era_reversals
    description: >
      One row per reversal in your payment files, with the payment that it returns in full. Neither is counted. A
      reversal takes the latest such payment at its own home or case.

  - name: era_undone_payments
    description: >
      One row per row of your payment files that is void, is cancelled by a reversal, or is replaced by a row of a later
      export. era_non_payments leaves these out before step 3.

  - name: era_own_entries
    description: >
      One row per payment, void or refund in your payment files, with the keys by which it is compared with other rows.
      `household` is the home, or the case if the row has no home. `export_number` puts the files in order, with the
      latest last.

  - name: era_repeated_entries
    description: >
      One row per row of your payment files and later export of the same program that has it again. The two have the
      same date, amount, and home or case, and do not differ in any other field that both fill.

  - name: era_corrected_entries
    description: >
      One row per row of your payment files whose check is in a later export of the same program, with a field corrected
      or with the amount removed by a void.

  - name: era_replaced_entries
    description: >
      One row per row of your payment files that a later export repeats or corrects, with the row that counts in its
      place.
