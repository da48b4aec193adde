models:
  - name: era_row_problems
    description: One row per payment row and problem that it has. The seed era_problems describes the problems.

  - name: rows_to_fix
    description: >
      One row per payment row and thing to fix in it. A problem that affects a whole file has one row for the file. This
      list is our addition, and is private.
    columns:
      - {name: file_name, description: The input file.}
      - {name: source_row, description: "{{ doc('payment_source_row') }} NULL for a remark on the file."}
      - {name: case_id, description: The holder's own id of the case.}
      - {name: field, description: "The field to look at, or whole row."}
      - {name: problem, description: "What is wrong, in plain words."}
      - {name: is_counted, description: "Whether the row is in its county's total. For a remark, whether any is."}
      - {name: advice, description: What to do.}
      - {name: written_value, description: "The field's text, after cleaning."}
      - {name: address, description: The row's address lines.}
      - {name: amount, description: "{{ doc('payment_amount') }}"}
      - {name: payment_date, description: "{{ doc('payment_date') }}"}
      - {name: problem_id, description: Its id in the seed era_problems.}
      - {name: found_in, description: "The file with its folder, its sheet, and in a PHPDF the grantee's upload."}

  - name: era_reviewed_payments
    description: >
      One row per payment that the review's tests look at, with its kind of assistance, its case and its months. Voids,
      reversals, refunds and rows that another file repeats are left out.

  - name: era_matching_payments
    description: >
      One row per pair of payments to one home or case, for one kind of assistance, whose covered periods overlap.
      Payments with no period are paired if they have the same amount and are at most era_double_payment_days apart.
      Utility payments to different payees are not paired, and neither is a small top-up.

  - name: reconciliation
    description: >
      One row per file and line. The lines lead from the sum of the file's rows to net cash, and then to the dollars
      counted. If the mapping gives `books_total`, three more lines compare the file with it. This view is our addition,
      and is private.
    columns:
      - {name: file_name, description: The input file.}
      - {name: line, description: "all_rows, one of the sums file_sum, net_cash, counted and unexplained, or a step between them."}
      - {name: amount, description: "A sum's dollars, or what a step adds to the line above."}
      - {name: row_count, description: Its rows.}
      - {name: description, description: The line in words.}
      - {name: is_sum, description: True for the sum of the steps above it.}
      - {name: place, description: The order of the lines.}

  - name: possible_double_payments
    description: >
      One row per possible double payment, and one per row that another file repeats. The first columns describe the
      later payment, and those that start with `other_` describe the earlier one. Being listed here does not remove a
      payment. This list is our addition, and is private.
    columns:
      - {name: amount, description: The later payment's dollars.}
      - {name: reason, description: "Why the two are listed, in plain words."}
      - {name: is_counted, description: "Whether it is in its county's total. Step 3 removes most identical rows."}

  - name: dollars_by_fate
    description: >
      The rows and dollars of each file and grantee, by what became of them in county_total and by the problem that
      caused it. They add up to the whole file. The view is private, so small amounts are not withheld.

  - name: dollars_by_zip
    description: >
      One row per ZIP code, with its net cash and the dollars counted, and the rows and homes of each. The view is
      private, so small amounts are not withheld.

  - name: era_described_payments
    description: >
      The rows of `analysis.payments`, with more columns that the review needs: ids, the file and sheet in which each
      row is found, and its fields as text.

  - name: set_aside
    description: >
      One row per row of your payment files that is not in net cash as it is written, or that a reversal cancelled. The
      sum of all rows of a program's files, less these amounts, is its net cash. This list is our addition, and is
      private.
    columns:
      - {name: file_name, description: The input file.}
      - {name: source_row, description: "{{ doc('payment_source_row') }}"}
      - {name: amount, description: "The amount that is set aside, as the file writes it. If the row is only read with another sign or unit, it is the difference."}
      - {name: reason, description: "Why, in plain words."}
      - {name: reason_id, description: "Why, as a code."}
      - {name: other_sheet_row, description: "The row that cancels or replaces this one, as a spreadsheet numbers it."}
