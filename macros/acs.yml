macros:
  - name: is_contradiction
    description: >-
      Whether two ACS tables' counts of the same households are too far apart to be used together. Tables of one survey
      agree exactly, and those of neighbouring years differ a little.
