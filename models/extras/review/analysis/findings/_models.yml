models:
  - name: findings
    description: >
      One row per finding of each of the review's tests, with its saved decision. A finding is a question, and removes
      nothing. The columns named other_ describe a second payment, if it has one. Private, and ours.
    columns:
      - {name: finding_id, description: The same in each later export that holds those payments.}
      - {name: test, description: "Its model, without finding_."}
      - {name: amount_at_stake, description: The dollars that would be paid in error.}
      - {name: is_new, description: True unless a saved review lists it.}
      - {name: sheet_row, description: The row as a spreadsheet numbers it.}

  - name: finding_double_payment
    description: One home or one case is paid twice for one period, as era_matching_payments finds.

  - name: finding_case_at_two_homes
    description: One case is paid rent at two homes for one period, and did not move.

  - name: finding_over_month_limit
    description: A case, or else a home, is paid for too many months. It names the first payment past the limit.

  - name: finding_before_program
    description: ERA paid for a period that ended before era_first_covered_date.

  - name: finding_paid_to_own_address
    description: A landlord's own address is the assisted home, with the same unit.

  - name: finding_unusual_amount
    description: A month's amount is several times the median of that home's other months of its kind.

  - name: finding_outside_area
    description: The home lies outside the program's county or state.
