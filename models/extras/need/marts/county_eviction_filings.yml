models:
  - name: county_eviction_filings
    description: >
      One row per county and month, with the eviction cases that a publisher found. A month with no row is unknown, and
      not zero. All of a county's months come from one publisher.
    constraints:
      - {type: primary_key, columns: [county_geoid, month_start]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: filings, data_type: bigint, description: "{{ doc('filings') }}"}
      - {name: source, data_type: varchar, description: "{{ doc('filings_source') }}"}
      - {name: is_provisional, data_type: boolean, description: "{{ doc('is_provisional') }}"}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: filings_caveat, data_type: varchar, description: "{{ doc('filings_caveat') }}"}
      - {name: is_omitted, data_type: boolean, description: "True when the Legal Services Corporation left the month out of its file, and we read it as zero."}
