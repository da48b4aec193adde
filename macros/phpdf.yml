macros:
  - name: payment_fields
    description: The fourteen fields by which the method tells payments apart, under their names in `raw`.

  - name: record_of
    description: >-
      Joins the given fields and the payment's vintage into one text, for comparison. A missing field keeps its
      position, so two rows that both lack it still agree.

  - name: shiftable_columns
    description: >-
      The columns in which shifted values can be corrected: those of Treasury's template up to the payment date, in
      order.

  - name: repetitive_payment_columns
    description: >
      The payment columns with few distinct values. era_payment_values cleans each value once, and rows look it up.

  - name: repetitive_geocode_columns
    description: >-
      HUD's geocode columns with few distinct values. stg_phpdf__geocode_values cleans each value once, and rows look it
      up.

  - name: geocode_code_columns
    description: "The geocode columns that hold codes. Their unreadable values are counted and reported."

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
    description: >-
      Trims spaces from a text. For keys, which seldom contain a space, it is three times faster than trim().
