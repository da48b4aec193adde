macros:
  - name: row_checks
    description: >-
      The only list of step 5's row checks, with the aggregations that need each. The grantees' variable quality, the
      rows' fates and every table of check results are derived from it.

  - name: check_names
    description: The names of the row checks.

  - name: needed_checks
    description: The checks that can leave a row out, each with the SQL condition under which it does.

  - name: passes_checks
    description: True when a row passes each check that its aggregation needs.

  - name: failed_check
    description: >
      The first needed check that a row fails, with its result, such as amount_too_large. NULL if it fails none.

  - name: status
    description: >
      A check's result as an enum, which is stored three times faster than text. Use it in each branch of a CASE, or
      DuckDB makes the column text. Add a new word to its list.

  - name: county_source
    description: "One of the four ways in which step 4 finds a payment's county, as an enum."

  - name: fate_type
    description: The enum of a row's fates, in the order in which they apply.

  - name: fate
    description: >
      One fate, as a value of fate_type.
