macros:
  - name: has_too_few
    description: >
      Step 8: a cell with too few addresses is not published.

  - name: withheld
    description: >
      A figure, or NULL where it is withheld.

  - name: address_bits
    description: >
      An aggregate in which each address sets one of 63 bits. Groups can be merged with bit_or, and bit_count never
      overstates their addresses. It tells which grantees and fates may be too small, at no cost in memory.

  - name: is_own_scope
    description: >
      SQL's true when era_scope is own, so that each table is built from the loaded payments alone.
