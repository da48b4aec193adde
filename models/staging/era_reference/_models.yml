models:
  - name: stg_geocorr__county_parts
    description: >
      One row per county and place, or county and county subdivision, that share people in 2020.

  - name: stg_geocorr__rows
    description: >
      One row per row of each Geocorr file. `is_reversed` marks a file made from place to county, whose two factors
      change places here. Of the file's `file_areas`, `whole_areas` have a factor that adds up to 1.

  - name: stg_hud__zip_rows
    description: >
      One row per row of each crosswalk file. `state_source` is file, or county for a file with no state column.
      `is_in_percent` marks a file whose shares add up to 100, and are divided here.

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
    description: >
      One row per grantee row of Treasury's expenditure outlines. The figures are dollars, whatever the header says.
