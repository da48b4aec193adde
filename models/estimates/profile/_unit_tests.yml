unit_tests:
  - name: only_renamed_counties_carry_over
    model: county_code_map
    description: "Split counties and planning regions are reported."
    given:
      - input: ref('nsp_county')
        format: csv
        rows: |
          county_geoid
          46113
          02261
      - input: ref('hsi_county_baseline')
        format: csv
        rows: |
          county_geoid
          46102
          09110
      - input: ref('era_published_cells')
        rows: []
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          46102
      - input: ref('county_changes')
        format: csv
        rows: |
          old_geoid,county_geoid,change
          46113,46102,renamed
          02261,02063,split
          02261,02066,split
    expect:
      format: csv
      rows: |
        given_geoid,county_geoid,reason
        46113,46102,
        46102,46102,
        02261,,It was split into 02063 and 02066.
        09110,,It is a Connecticut planning region of 2022.
