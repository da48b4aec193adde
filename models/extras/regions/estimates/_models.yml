models:
  - name: region_county_figures
    description: >
      One row per region and county, with the county's published figures and the counts that its rates divide by.

  - name: region_indexes
    description: >
      One row per region, period and series (Argonne's index or the smoothed one), with the index or why it is missing.

  - name: region_sums
    description: >
      One row per region, with the sums and rates of its counties. Each figure uses only the counties that have it, and
      comes with the share of the region that they cover.

  - name: region_acs_counties
    description: >
      One row per region and county code under which the ACS may give a part of it, including retired codes.
      hsi_area_counties reads this, so that a region is added up in the same way as a state.
