models:
  - name: hsi_bridge_input_notices
    description: >
      One row if Pulse weeks without the confidence question are loaded, and no week near them has it.
    data_tests: [has_no_errors]
