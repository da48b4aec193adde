macros:
  - name: has_too_few
    description: >
      Step 8: a cell with too few addresses is not published.

  - name: withheld
    description: >
      A figure, or NULL where it is withheld.

  - name: is_own_scope
    description: >
      SQL's true when era_scope is own, so that each table is built from the loaded payments alone.

  - name: household
    description: >
      The column by which households are counted, since one household can spell its address in eleven ways. It is the
      home where the extras are on. Without them it is the house number, which counts no more households than there are.

  - name: is_small_group
    description: >
      Over a group of payments: true with too few addresses, or too few households.
