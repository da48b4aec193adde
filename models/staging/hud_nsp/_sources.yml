sources:
  - name: nsp
    schema: raw
    tables:
      - name: hud_nsp_places
        description: HUD's county-place file.
      - name: hud_nsp_tracts
        description: HUD's tract file.
      - name: hud_nsp_counties
        description: HUD's county file.
      - name: hud_block_groups
        description: HUD's block-group parts.
