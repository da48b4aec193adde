macros:
  - name: name_words
    description: >-
      Puts a name in lower case, repairs and then removes its accents, and turns punctuation into single spaces.

  - name: name_core
    description: >
      The words that tell one place from another: "The County of Volusia, Florida" gives "volusia".

  - name: name_level
    description: >-
      The level of government that a name states: city, county or state. NULL if it states none, or two, as "City and
      County of Denver" does.

  - name: squeezed
    description: >-
      Keeps only the letters and digits of a text, in lower case. File names and headers are compared in this form.

  - name: is_state
    description: >
      A join condition on the seed `states`, for a state given by name, postal code or FIPS code.

  - name: is_grantee
    description: >
      A join condition on era_recipients, for an ERA1, ERA2 or joined id.
