macros:
  - name: name_words
    description: >
      Lower case, with accents repaired and removed, and punctuation as single spaces.

  - name: name_core
    description: >
      The words that tell one place from another: "The County of Volusia, Florida" gives "volusia".

  - name: name_level
    description: >
      NULL when the name says no level, or two: "City and County of Denver".

  - name: squeezed
    description: >
      File names and headers are compared without case or punctuation.

  - name: is_state
    description: >
      A join condition on the seed `states`, for a state given by name, postal code or FIPS code.

  - name: is_grantee
    description: >
      A join condition on era_recipients, for an ERA1, ERA2 or joined id.
