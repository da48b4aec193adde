models:
  - name: need_renters
    description: >
      One row per county, with its low-income renters from the newest CHAS release that has the county. Connecticut is
      given by planning region only if no loaded release gives its counties.

  - name: need_found_months
    description: >
      One row per file, county and month for which a publisher gives filings. A county's tracts and sealed cases are
      added up. `filings` is NULL if the count of any of its tracts is unknown.

  - name: need_judged_months
    description: >
      One row per file, county and month whose count is known. A month that the Legal Services Corporation leaves out is
      added as zero if the county usually has few filings, and a month far below the usual count is flagged. The usual
      count is the median of the 12 months before. Neither test is applied from March 2020 to December 2021.

  - name: need_county_filings
    description: >
      One row per county and month, with its court filings and any reason to think that they are undercounted. Where two
      publishers cover a county, only one is used.

  - name: need_tract_filings
    description: One row per tract and month with a court count.

  - name: need_state_filings
    description: >
      One row per state and week, with its court filings, also as a percent of its mean week of 2019.

  - name: need_annual_filings
    description: >
      One row per county that has filings, with the sum of its latest 12 complete months, or the reason that there is no
      such sum. A county with no monthly court counts takes the last year of the Eviction Lab's estimates.

  - name: need_counties
    description: >
      One row per county, with its renters, its filings, its ranks in the state, and why any figure is missing.

  - name: treasury_spending
    description: >
      One row per grantee and program whose Treasury workbook is loaded, with the assistance that Treasury reports and
      the last day that the figure covers.
    config:
      meta: {protection: "Its dollars are those of Treasury's public workbooks."}
