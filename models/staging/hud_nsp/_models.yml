models:
  - name: stg_hud__areas
    description: >-
      One row per county, tract or county-place in HUD's published files, with rates in percentage points. Some public
      copies of the files repeat rows, which count once. nsp_input_notices refuses repeated rows that differ.

  - name: stg_hud__block_group_parts
    description: >-
      One row per part of a block group. HUD splits block groups by place, by county subdivision, and into urban and
      rural parts.

  - name: stg_hud__rate_units
    description: >-
      One row per HUD file and rate column, saying whether values with no % sign are fractions or percents. `unit` is
      NULL when that cannot be told, and nsp_input_notices then stops the build.
