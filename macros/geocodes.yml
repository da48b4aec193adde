macros:
  - name: geocode_fields
    description: >-
      The cleaned columns of one of HUD's geocodes, whether it comes from a separate file or from the payment's row. The
      codes are integers to save memory, because all geocodes from separate files must fit in memory for the join to the
      payments.

  - name: join_geocode_values
    description: The look-ups in stg_phpdf__geocode_values that geocode_fields reads.
