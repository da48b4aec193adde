models:
  - name: state_eviction_filings
    description: >
      One row per state and week, with the eviction cases that a publisher found. Where is_lower_bound is true, do not
      read a trend from the counts.
    constraints:
      - {type: primary_key, columns: [state_fips, week_start]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: week_start, data_type: date, description: "The first day of the week."}
      - {name: filings, data_type: bigint, description: "{{ doc('filings') }}"}
      - {name: source, data_type: varchar, description: "{{ doc('filings_source') }}"}
      - {name: is_provisional, data_type: boolean, description: "{{ doc('is_provisional') }}"}
      - name: is_partial
        data_type: boolean
        description: "True when the publisher is known to sum only some of the state's counties."
      - name: base_weekly_filings
        data_type: double
        description: "The state's mean weekly filings in 2019. It is NULL if a week has no count, or if the counts are lower bounds."
      - name: pct_of_2019
        data_type: double
        description: "filings as a percent of base_weekly_filings. It can exceed 100."
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: filings_caveat, data_type: varchar, description: "{{ doc('filings_caveat') }}"}
