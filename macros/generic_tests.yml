macros:
  - name: test_every_row
    description: Fails for each row where the condition is false. NULL passes, as in a check constraint.

  - name: test_has_no_errors
    description: Fails when a notice model found input that must not be built on.

  - name: test_is_safe_breakdown
    description: >-
      Fails for each county whose rows in a breakdown reveal a small group, or do not add up to its published total.

  - name: test_unique_key
    description: Fails for each combination of the columns that occurs more than once.
