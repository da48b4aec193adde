macros:
  - name: check_names
    description: >
      Step 5's eight checks. Each is a column <name>_status of era_checked_payments.

  - name: passes_checks
    description: >
      A row must pass the first three checks for either aggregation, and the date check too by month.

  - name: status
    description: >
      A check's result as an enum, which is stored three times faster than text. Use it in each branch of a CASE, or
      DuckDB makes the column text. Add a new word to its list.

  - name: county_source
    description: One of step 4's four ways to a county, as an enum.

  - name: fate_type
    description: The enum of a row's fates, in the order in which they apply.

  - name: fate
    description: >
      One fate, as a value of fate_type.
