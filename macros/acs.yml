macros:
  - name: is_contradiction
    description: >-
      Whether two ACS tables' counts of the same households are too far apart to be used together. Tables of one survey
      agree exactly, and those of neighbouring years differ a little.

  - name: incomes_beside_dp04
    description: >-
      A query with one row per county and ACS table of incomes. It gives the table's households, beside the line of
      DP04 that counts the same households.

  - name: acs_period
    description: The years of the ACS tables that are loaded, such as 2015-2019.
