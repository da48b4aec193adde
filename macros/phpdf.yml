macros:
  - name: payment_fields
    description: The fourteen fields by which the method tells payments apart, under their names in `raw`.

  - name: record_of
    description: >
      A payment's vintage and the given fields as one text, for comparing. Each field keeps its place when it is missing,
      so missing equals missing.

  - name: shiftable_columns
    description: >
      The template's columns up to the payment date, in order.

  - name: repetitive_payment_columns
    description: >
      The payment columns with few distinct values. era_payment_values cleans each value once, and rows look it up.

  - name: repetitive_geocode_columns
    description: >
      The same for HUD's geocode columns.

  - name: geocode_code_columns
    description: >
      Those of them that hold codes, whose unreadable values are counted.

  - name: distinct_values
    description: >
      One row per column and distinct value of a relation, in one pass.

  - name: join_values
    description: >
      Joins each column to its cleaned value, under the column's own name.

  - name: sent_address_key
    description: >
      An address as `housing-warehouse geocode` sends it, for finding the reply.

  - name: publishable_name
    description: >
      A recipient's name, unless it looks like an address that has slipped into that column.

  - name: is_instruction
    description: >
      Text from the template that grantees filled in: an instruction, or a header repeated in the body.

  - name: without_outer_spaces
    description: >
      Trimmed. For keys, which seldom hold a space, it is three times faster than trim().
