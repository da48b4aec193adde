macros:
  - name: check_names
    description: >
      Step 5's eight checks. Each is a column <name>_status of era_checked_payments.

  - name: passes_checks
    description: >
      A row must pass the first three checks for either aggregation, and the date check too by month.

  - name: status
    description: >
      Tables with a row for each payment store words as enums, in one byte. Add a new word here.

  - name: county_source_type
    description: The enum of step 4's four ways to a county.

  - name: fate_type
    description: The enum of a row's fates, in the order in which they apply.
