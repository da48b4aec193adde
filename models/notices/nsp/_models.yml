models:
  - name: nsp_bls_input_notices
    description: >
      One row per fault in BLS's files: their sums, their unit, and counties or names that they lack.
    data_tests: [has_no_errors]

  - name: nsp_count_input_notices
    description: >
      One row per file whose parts do not add up, or whose values seem to be in another unit or sign.
    data_tests: [has_no_errors]

  - name: nsp_file_keys
    description: >
      One row per file and county or tract that it names.

  - name: nsp_input_notices
    description: >
      One row per fault in the state totals, the benchmark or the units of HUD's files, and per file whose rows
      disagree.
    data_tests: [has_no_errors]

  - name: nsp_key_input_notices
    description: >
      One row per file whose areas are of another level or census, or do not cover the files that it is used with.
    data_tests: [has_no_errors]

  - name: nsp_loan_input_notices
    description: >
      One row per fault in HMDA's loan records: their codes, their coverage, and loans that two files hold.
    data_tests: [has_no_errors]

  - name: nsp_notices
    description: >
      One row per thing that a reader of the foreclosure estimates should know.

  - name: nsp_period_input_notices
    description: >
      One row per file that lacks the reference period or the loan years, with what it seems to be.
    data_tests: [has_no_errors]

  - name: nsp_price_input_notices
    description: >
      One row per price index that seems to be another of FHFA's, or that does not fit the metro definitions.
    data_tests: [has_no_errors]

  - name: nsp_value_input_notices
    description: >
      One row per file and column of HUD's foreclosure method that holds values which cannot be read, or are not used.
    data_tests: [has_no_errors]
