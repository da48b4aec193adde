models:
  - name: stg_bls__annual_rows
    description: >
      One row per row of BLS's annual means, as text, under the same column names whatever the layout.

  - name: stg_bls__place_names
    description: >
      One row per city or town that BLS names, by state and place code.

  - name: stg_bls__unemployment
    description: >-
      One row per county, place, or part of a place in a county, with its unemployment rate in the reference month. A
      BLS series id is made of LAU, a 15-character area code and a measure code. Measure 03 is the rate.

  - name: stg_fhfa__index_rows
    description: >
      One row per row of FHFA's metro and non-metro files, and per row of its master file that belongs to those two
      indexes.

  - name: stg_fhfa__price_indexes
    description: >
      One row per area and quarter. The area is a metro area or division, or a state's FIPS code for its non-metro part.

  - name: stg_hmda__loan_counts
    description: >
      One row per file, year, county and tract, counting conventional originations. It streams over the loan records.

  - name: stg_nsp__benchmark
    description: >-
      One row per county in the benchmark of delinquency that you supply. The rate may be in any unit, as long as all
      rows use the same one, because a correlation does not depend on it.

  - name: stg_nsp__state_totals
    description: >
      One row per row of the user's state totals.

  - name: stg_omb__metro_counties
    description: >
      One row per county in a metropolitan or micropolitan area. `is_metropolitan` is NULL where the list gives no type.

  - name: stg_usps__vacancy
    description: >
      One row per tract, with its residential addresses and those that are vacant.
