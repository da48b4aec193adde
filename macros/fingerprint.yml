macros:
  - name: digest
    description: >
      A row's fingerprint is the exclusive or of a 128-bit MD5 digest for each of its fields, so that a repetitive
      field's digest is worked out once for each value. Among 35 million rows, the odds that two different ones share a
      fingerprint are about 1 in 10^24.

  - name: fingerprint
    description: >
      A missing field adds nothing, so missing equals missing.
