models:
  - name: weights_input_notices
    description: >
      One row per own weight that is unknown, unreadable, out of range or given twice, and per file in the wrong unit.
    data_tests: [has_no_errors]
