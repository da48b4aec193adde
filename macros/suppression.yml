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

  - name: is_small_group
    description: >
      Over a group of payments: true with too few addresses, or too few homes.
