models:
  - name: findings
    description: >
      One row per finding of the review's tests, with your saved decision and notes. A finding is a question, and
      removes nothing. The columns that start with `other_` describe a second payment, if there is one. This list is our
      addition, and is private.
    columns:
      - {name: finding_id, description: The same in each later export that holds those payments.}
      - {name: test, description: "Its model, without finding_."}
      - {name: amount_at_stake, description: The dollars that would be paid in error.}
      - {name: is_new, description: True unless a saved review lists it.}
      - {name: sheet_row, description: The row as a spreadsheet numbers it.}

  - name: finding_double_payment
    description: One row per payment that seems to pay a home or a case a second time for the same period.

  - name: finding_case_at_two_homes
    description: >
      One row per rent payment whose case is also paid at another home for the same period. A move is not listed.

  - name: finding_over_month_limit
    description: >
      One row per case that is paid for too many months, with the first payment past the limit. Payments with no case id
      are counted by home.

  - name: finding_before_program
    description: One row per ERA payment for a period that ended before the var era_first_covered_date.

  - name: finding_paid_to_own_address
    description: One row per rent payment to a landlord whose own address is the assisted home, with the same unit.

  - name: finding_unusual_amount
    description: >
      One row per payment whose monthly amount is several times the median of that home's other months, for the same
      kind of assistance.

  - name: finding_outside_area
    description: One row per payment for a home that lies outside the program's county or state.

  - name: era_all_findings
    description: >
      One row per finding of each test, with its payments. `own_id` is made from what identifies those payments, and
      `former_ids` are the ids that version 0.4 may have given it.

  - name: era_saved_findings
    description: >
      One row per id in your saved reviews that stands for a finding of this build, with that finding's `own_id`.

  - name: era_decisions
    description: >
      One row per finding that your saved reviews list, with the latest decision and all of the notes. `own_id` is NULL
      if this build no longer has that finding.
