models:
  - name: region_county_figures
    description: >
      One row per region and county, with the county's published figures and the denominators of its rates.

  - name: region_indexes
    description: >
      One row per region, series and period, even where hsi_area_indexes has none: the index, or why it is missing.

  - name: region_sums
    description: >
      One row per region: its counties' sums, rates over those that have the figure, and how much of it they cover.

  - name: region_acs_counties
    description: >
      One row per region and county code under which the ACS may give a part of it. hsi_area_counties adds these areas
      to the states and the nation.
