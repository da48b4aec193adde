models:
  - name: stg_filings__rows
    description: >
      One row per row of LSC's and the Eviction Tracking System's files, typed, with the first column that could not be
      read. Its code says what kind of area a row is, and a file's dates whether it counts months or weeks.

  - name: stg_filings__counts
    description: >
      One row per file, site, area and period that can be used: states by week, and counties, tracts and sealed cases by
      month. `filings` is NULL where the file has no count, or two.

  - name: stg_filings__sites
    description: >
      One row per file, site and county that it touches, with the areas that it lists there, and why they are only part
      of the county, if they are.

  - name: stg_chas__rows
    description: >
      One row per row of CHAS Table 8, typed, with the first column that could not be read. Renters are in bands of
      income, each named by its upper end as a percent of the area's median. The burdened pay over half of it.
