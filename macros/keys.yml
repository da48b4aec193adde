macros:
  - name: text_key
    description: >
      Text as a 64-bit number, for comparing. DuckDB's hash of a text often collides when two texts differ only in every
      eighth byte, so a copy that is moved by four bytes is hashed too.

  - name: submission_key
    description: >
      A number for the raw columns that say who sent a row. A data test shows that no two submissions share one.

  - name: geocode_key
    description: >
      What joins a payment to a separate geocode file. NULL for no key, so that it joins nothing.

  - name: row_id
    description: >
      One number for a file and a row in it, which sorts as they do.

  - name: file_of
    description: >
      The file's id within a row_id.

  - name: row_of
    description: >
      The row's number within a row_id.

  - name: field_separator
    description: >
      What stands between fields that are joined for comparing: a control character, which no field holds.

  - name: fingerprint
    description: >
      Text as a 128-bit number: both of text_key's hashes, side by side. Two unrelated texts share one with odds of 1
      in 2^128, and two that differ only in every eighth byte with odds of 1 in 2^48. For a cryptographic digest,
      which adds a tenth to a national build, use md5_number() here.
