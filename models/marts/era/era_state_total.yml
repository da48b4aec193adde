models:
  - name: era_state_total
    description: >-
      One row per state that appears in era_county_total, with the sum of the published county figures and how much of
      the state they cover. This sum is our addition, and is not part of the published method.
    constraints:
      - {type: primary_key, columns: [state_fips]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: sum_assistance_amount, data_type: "decimal(18,2)", description: "{{ doc('state_amount') }}"}
      - {name: county_count, data_type: bigint, description: "The number of counties in the state."}
      - {name: covered_counties, data_type: bigint, description: "{{ doc('covered_counties') }}"}
      - {name: published_counties, data_type: bigint, description: "{{ doc('published_counties') }}"}
      - {name: suppressed_counties, data_type: bigint, description: "{{ doc('suppressed_counties') }}"}
      - {name: covered_population_share, data_type: double, description: "{{ doc('covered_population_share') }}"}
      - {name: published_population_share, data_type: double, description: "{{ doc('published_population_share') }}"}
      - {name: origin, data_type: varchar, description: "{{ doc('era_origin') }}"}
      - {name: is_incomplete, data_type: boolean, description: "{{ doc('era_is_incomplete') }}"}
      - {name: incomplete_reason, data_type: varchar, description: "{{ doc('era_incomplete_reason') }}"}
