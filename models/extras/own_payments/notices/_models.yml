models:
  - name: era_export_input_notices
    description: >
      One row per warning or error about your payment files, their addresses, and whose payments they hold.
    data_tests: [has_no_errors]

  - name: era_ledger_input_notices
    description: >
      One row per warning or error about how one of your payment files was read, such as a total that was left out, or
      dates that could have the day first.
    data_tests: [has_no_errors]
