models:
  - name: acs_input_notices
    description: >
      One row per thing that is wrong with the ACS files.
    data_tests: [has_no_errors]

  - name: hsi_broken_identities
    description: >
      One row per county and ACS identity that fails, as they do when a table's codes have moved.
