macros:
  - name: text_key
    description: >-
      Turns text into a 64-bit number, for fast comparison. DuckDB's hash often collides for two texts that differ only
      in every eighth byte, so a copy of the text shifted by four bytes is hashed too.

  - name: submission_key
    description: >
      A number for the raw columns that say who sent a row. A data test shows that no two submissions share one.

  - name: geocode_key
    description: >-
      The key that joins a payment to its row in a separate geocode file. It is NULL if the row has no key, so that it
      joins nothing.

  - name: row_id
    description: "Combines a file's id and a row's number into one number, which sorts by file and then by row."

  - name: file_of
    description: >
      The file's id within a row_id.

  - name: row_of
    description: >
      The row's number within a row_id.

  - name: field_separator
    description: >-
      The character that separates fields when they are joined into one text for comparison. It is a control character,
      which no field contains.

  - name: fingerprint
    description: >-
      Turns text into a 128-bit number, made of two 64-bit hashes as in text_key. Two unrelated texts get the same
      number with odds of 1 in 2^128, and two that differ only in every eighth byte with odds of 1 in 2^48. For a
      cryptographic digest, use md5_number() here. That makes a national build about a tenth slower.

  - name: rule_keys
    description: The keys that era_compared_payments makes for deduplication, in the order in which era_payments stores them.
