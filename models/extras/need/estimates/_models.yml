models:
  - name: need_renters
    description: >
      One row per county, with its low-income renters from the newest CHAS release that has it. Connecticut has its
      planning regions only if no release gives its counties.

  - name: need_found_months
    description: >
      One row per file, county and month that a publisher gives, with its tracts and sealed cases added up. `filings` is
      NULL where a part is unknown.

  - name: need_judged_months
    description: >
      The same months where they have a count, and those that LSC omits where they must be zero. Each is set against
      `usual`, the median of the 12 before it. No month from March 2020 to December 2021 is judged.

  - name: need_county_filings
    description: One row per county and month with a count from the county's one publisher, and why it may be low.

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
