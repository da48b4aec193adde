macros:
  - name: has_too_few
    description: "True when a count is below era_min_addresses, the limit under which step 8 suppresses a cell."

  - name: withheld
    description: >
      A figure, or NULL where it is withheld.

  - name: is_own_scope
    description: >-
      Gives the SQL value true when the var era_scope is "own". The tables are then built from the loaded payments
      alone.

  - name: household
    description: >-
      The column that identifies a household. Addresses are not enough, because one household can spell its address in
      eleven ways. With the extras on, the column is home_key. With them off it is the house number, which counts
      all the apartments of a building as one, and so errs toward withholding.

  - name: is_small_group
    description: >-
      An aggregate over a group of payments that is true when the group has too few addresses or too few households.
