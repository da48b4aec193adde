models:
  - name: stg_hud__areas
    description: >
      One row per county, tract or county-place in HUD's own files, with rates in percentage points. Copies in
      circulation repeat rows. Repeats that differ are refused by nsp_input_notices.

  - name: stg_hud__block_group_parts
    description: >
      One row per part of a block group, as HUD cuts them by place, county subdivision and urban or rural.

  - name: stg_hud__rate_units
    description: >
      One row per HUD file and rate column, with the unit of those of its values that have no % sign. `unit` is NULL
      when it cannot be told. nsp_input_notices then stops the build.
