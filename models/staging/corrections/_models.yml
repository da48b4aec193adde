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
    description: >-
      One row per vintage, from the seed era_vintages and from your own file. A row of yours replaces a seed row of the
      same name. A program other than ERA has a vintage too.
