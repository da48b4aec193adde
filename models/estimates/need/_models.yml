models:
  - name: need_renters
    description: >
      One row per county, with its low-income renters from the newest CHAS release that has it. Connecticut has its
      planning regions only if no release gives its counties.

  - name: need_county_filings
    description: One row per county and month with a court count of all of the county, from the county's one source.

  - name: need_tract_filings
    description: One row per tract and month with a court count.

  - name: need_state_filings
    description: One row per state and week with a court count, and that count against the state's own 2019.

  - name: need_annual_filings
    description: >
      One row per county with filings: the last whole year of its court counts or why there is none, and for a county
      with no court counts the Eviction Lab's last year.

  - name: need_counties
    description: One row per county, with its renters and filings, their ranks in the state, and why any is missing.

  - name: treasury_spending
    description: One row per grantee and program whose workbook is loaded, with its assistance and that figure's date.
    config:
      meta: {protection: "Its dollars are those of Treasury's public workbooks."}
