models:
  - name: stg_geocorr__county_parts
    description: "One row per overlap of a county with a place or a county subdivision, with its 2020 population."

  - name: stg_geocorr__rows
    description: >-
      One row per row of each Geocorr file. `is_reversed` marks a file that was made from place to county, whose two
      allocation factors are swapped here. `file_areas` counts the areas in the file, and `whole_areas` counts those
      whose factors add up to 1.

  - name: stg_hud__zip_rows
    description: >-
      One row per row of each ZIP-county crosswalk file. `state_source` is "file", or "county" if the file has no state
      column and the state is taken from the county. `is_in_percent` marks a file whose shares add up to 100, and so are
      divided by 100 here.

  - name: stg_hud__zip_counties
    description: >
      One row per ZIP code and county in HUD's crosswalk.

  - name: stg_nlihc__grantees
    description: >
      One row per grantee and program in NLIHC's lists. Rows with no id took no money, and are left out.

  - name: stg_released__counties
    description: >
      One row per cell of the authors' released county files. A county total has no month.

  - name: stg_released__metrics
    description: >
      One row per vintage, grantee and aggregation in the authors' released results of step 5.

  - name: stg_treasury__allocations
    description: >
      One row per ERA1 or ERA2 id, with what Treasury finally allocated to it.

  - name: stg_treasury__cells
    description: >
      One row per filled cell of Treasury's two expenditure sheets, with the total that its column belongs to.

  - name: stg_treasury__spending
    description: >-
      One row per grantee in Treasury's expenditure sheets, without their headings, subtotals and footnotes. The figures
      are dollars, whatever the header says.
