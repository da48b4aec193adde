models:
  - name: tract_eviction_filings
    description: >
      One row per census tract and month with a court count. Sealed cases have no tract, so tracts add up to less than
      their county.
    constraints:
      - {type: primary_key, columns: [tract_geoid, month_start]}
    columns:
      - {name: tract_geoid, data_type: varchar, description: "The tract's 11-digit code, as the publisher gives it."}
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: filings, data_type: bigint, description: "{{ doc('filings') }}"}
      - {name: source, data_type: varchar, description: "{{ doc('filings_source') }}"}
      - {name: is_provisional, data_type: boolean, description: "{{ doc('is_provisional') }}"}
      - {name: county_geoid, data_type: varchar, description: "The code of the tract's county, which is the first five digits of tract_geoid."}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
