models:
  - name: stg_filings__rows
    description: >
      One row per row in the files of the Legal Services Corporation and the Eviction Tracking System, with its values
      parsed and the name of the first column that could not be read. The form of a row's code tells what kind of area
      it is. A file's dates tell whether it counts by month or by week.

  - name: stg_filings__counts
    description: >
      One row per file, site, area and period that can be used. A site is the city or state that a publisher reports on.
      States are counted by week, and counties, tracts and sealed cases by month. `filings` is NULL where the file has
      no count, or has two that disagree.

  - name: stg_filings__sites
    description: >
      One row per file, site and county, with the number of areas that the site lists in the county. If those cover only
      part of the county, `partial_reason` says how we know.

  - name: stg_chas__rows
    description: >
      One row per row of CHAS Table 8, with its values parsed and the name of the first column that could not be read.
      Each band of income is named for its upper end, as a percent of the area's median income. The columns that start
      with `burdened` count the renters who pay over half of their income for housing.
