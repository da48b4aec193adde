models:
  - name: stg_corrections__aliases
    description: >
      One row per alias, from the seed or the user's own file.

  - name: stg_corrections__column_shifts
    description: >
      One row per column shift, from the seed or the user's own file. `shift_start` is the missing column's position.

  - name: stg_corrections__file_actions
    description: >
      One row per dropped or reassigned submission, from the seed or the user's own file.

  - name: stg_corrections__vintages
    description: >
      One row per vintage: the seed's, and the user's own, which replace a seed row of the same name. A
      program that is not ERA has a vintage too.
