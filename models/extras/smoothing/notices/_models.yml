models:
  - name: hsi_bridge_input_notices
    description: >
      One row per problem with the Pulse weeks that lack the confidence question. Their answers are estimated from
      earlier weeks that asked it, and those may not be loaded, or may be too old.
    data_tests: [has_no_errors]
