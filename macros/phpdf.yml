macros:
  - name: shiftable_columns
    description: >
      The template's columns up to the payment date, in order.

  - name: repetitive_payment_columns
    description: >
      The payment columns with few distinct values. stg_phpdf__values cleans each value once, and rows look it up.

  - name: repetitive_geocode_columns
    description: >
      The same for HUD's geocode columns.

  - name: geocode_code_columns
    description: >
      Those of them that hold codes, whose unreadable values are counted.

  - name: typed_columns
    description: >
      The typed columns whose unreadable values are counted, and their headers.

  - name: distinct_values
    description: >
      One row per column and distinct value of a relation, in one pass.

  - name: join_values
    description: >
      Joins each column to its cleaned value, under the column's own name.

  - name: submission_key
    description: >
      A number for the raw columns that say who sent a row. A data test shows that no two submissions share one.

  - name: row_id
    description: >
      One number for a file and a row in it, which sorts as they do.

  - name: file_of
    description: >
      The file's id within a row_id.

  - name: row_of
    description: >
      The row's number within a row_id.

  - name: geocode_key
    description: >
      What joins a payment to a separate geocode file. NULL for no key, so that it joins nothing.

  - name: sent_address_key
    description: >
      An address as `housing-warehouse geocode` sends it, for finding the reply.

  - name: publishable_name
    description: >
      A recipient's name, unless it looks like an address that has slipped into that column.

  - name: as_number
    description: >
      Tables with a row for each payment hold codes as numbers, which are several times faster to write and join.

  - name: as_county_geoid

  - name: is_instruction
    description: >
      Text from the template that grantees filled in: an instruction, or a header repeated in the body.
