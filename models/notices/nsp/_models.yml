models:
  - name: nsp_input_notices
    description: "One row per finding on the state totals, the benchmark, BLS's files, the units of HUD's, and rows that disagree."
    data_tests: [has_no_errors]

  - name: nsp_value_input_notices
    description: "One row per finding on NSP's values that cannot be read, do not add up, or seem to be in another unit."
    data_tests: [has_no_errors]

  - name: nsp_key_input_notices
    description: "One row per finding on NSP's files of another level or census, or that do not cover those they are used with."
    data_tests: [has_no_errors]

  - name: nsp_loan_input_notices
    description: "One row per finding on HMDA's loan records."
    data_tests: [has_no_errors]

  - name: nsp_period_input_notices
    description: "One row per finding on NSP's files that lack the reference period or the loan years."
    data_tests: [has_no_errors]

  - name: nsp_price_input_notices
    description: "One row per finding on FHFA's indexes and the metro definitions."
    data_tests: [has_no_errors]

  - name: nsp_notices
    description: "One row per finding on the foreclosure estimates."
