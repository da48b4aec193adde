models:
  - name: nsp_input_notices
    description: >-
      Warnings and errors about the state totals, the benchmark, BLS's files, the units of rates in HUD's files, and
      rows that disagree.
    data_tests: [has_no_errors]

  - name: nsp_value_input_notices
    description: >-
      Warnings and errors about NSP's values that cannot be read, do not add up, or seem to be in another unit.
    data_tests: [has_no_errors]

  - name: nsp_key_input_notices
    description: >-
      Warnings and errors about NSP files that are for the wrong kind of area or the wrong census, or that do not cover
      the same areas as the other files.
    data_tests: [has_no_errors]

  - name: nsp_loan_input_notices
    description: "Warnings and errors about HMDA's loan records."
    data_tests: [has_no_errors]

  - name: nsp_period_input_notices
    description: "Warnings and errors about NSP's files that lack the reference period or the loan years."
    data_tests: [has_no_errors]

  - name: nsp_price_input_notices
    description: "Warnings and errors about FHFA's indexes and the metro definitions."
    data_tests: [has_no_errors]

  - name: nsp_notices
    description: "Warnings about the foreclosure estimates."
