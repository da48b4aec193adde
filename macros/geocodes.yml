macros:
  - name: geocode_fields
    description: >
      The cleaned columns of one of HUD's geocodes, whether it stands in a file of its own or in the payment's row. The
      codes are integers, because each geocode of a separate file must fit in memory for the join to the payments.

  - name: join_geocode_values
    description: The look-ups in stg_phpdf__geocode_values that geocode_fields reads.
